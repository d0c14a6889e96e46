// Background tasks on the page's one thread. They take turns in short slices, with the page's events
// in between. A task has a stack of its own for C's variables. To leave it in the middle, Asyncify
// unwinds its calls into a buffer, and later rewinds them. The app's own calls are never unwound.
class PebblesTasks {
  static SLICE_MILLISECONDS = 3;

  // `guarded` runs a function unless the program has failed, and reports it if it then does.
  constructor(module, guarded) {
    this.module = module;
    this.queue = []; // the tasks that have not ended, in the order of their turns
    this.running = null;
    this.isScheduled = false;

    // Timers would wait 4 ms between slices, and a second in a hidden tab.
    this.channel = new MessageChannel();
    this.channel.port1.onmessage = () => guarded(() => this.takeTurn());
  }

  start(pointer, stackEnd, calls, callsSize) {
    // Asyncify's buffer starts with the two ends of its free part.
    this.module.HEAP32.set([calls + 8, calls + callsSize], calls / 4);
    this.queue.push({ pointer, stackPointer: stackEnd, calls, isUnwound: false, deadline: 0 });
    this.schedule();
  }

  finish(pointer) {
    const index = this.queue.findIndex((task) => task.pointer === pointer);
    if (index >= 0) {
      this.run(this.queue.splice(index, 1)[0], Infinity);
    }
  }

  // Rewinding ends in a second call from the place that unwound.
  yield() {
    const task = this.running;
    if (task?.isUnwound) {
      task.isUnwound = false;
      this.module.asm.asyncify_stop_rewind();
    } else if (task && performance.now() >= task.deadline) {
      task.isUnwound = true;
      task.stackPointer = this.module.stackSave();
      this.module.asm.asyncify_start_unwind(task.calls);
    }
  }

  schedule() {
    if (this.queue.length > 0 && !this.isScheduled) {
      this.isScheduled = true;
      this.channel.port2.postMessage(null);
    }
  }

  takeTurn() {
    this.isScheduled = false;
    const task = this.queue.shift();
    if (task) {
      this.run(task, performance.now() + PebblesTasks.SLICE_MILLISECONDS);
      if (task.isUnwound) {
        this.queue.push(task);
      }
    }
    this.schedule();
  }

  run(task, deadline) {
    const { module, running: outer } = this;
    const outerStack = module.stackSave();
    this.running = task;
    task.deadline = deadline;
    module.stackRestore(task.stackPointer);

    if (task.isUnwound) {
      module.asm.asyncify_start_rewind(task.calls);
    }
    module._web_run_task(task.pointer);
    if (task.isUnwound) {
      module.asm.asyncify_stop_unwind();
    }

    module.stackRestore(outerStack);
    this.running = outer;
  }
}
