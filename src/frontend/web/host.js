// The functions of host.h, for emcc. Each hands its call to `Module.host`, which program.js makes.
mergeInto(LibraryManager.library, {
  host_seconds__sig: 'd',
  host_seconds: function () { return performance.now() / 1000; },
  host_date__sig: 'd',
  host_date: function () { return Date.now() / 1000; },
  host_wake__sig: 'v',
  host_wake: function () { Module.host.wake(); },
  host_show: function (cells, buttons, buttonCount, wantsHover, wantsText, wantsDrags, delay) {
    Module.host.show(cells, buttons, buttonCount, wantsHover, wantsText, wantsDrags, delay);
  },
  host_start: function (task, stackEnd, calls, callsSize) {
    Module.host.tasks.start(task, stackEnd, calls, callsSize);
  },
  host_finish: function (task) { Module.host.tasks.finish(task); },
  host_yield: function () { Module.host.tasks.yield(); },
  host_keep__deps: ['$PATH_FS'],
  host_keep: function (path) { return Module.host.keep(PATH_FS.resolve(UTF8ToString(path))); },
  host_offer_file__sig: 'vi',
  host_offer_file: function (path) { Module.host.offerFile(UTF8ToString(path)); },
  host_pick_file__sig: 'v',
  host_pick_file: function () { Module.host.pickFile(); },
  host_offer_code__sig: 'vi',
  host_offer_code: function (code) { Module.host.offerCode(UTF8ToString(code)); },
  host_fail: function (message) { Module.host.fail(UTF8ToString(message)); },
});
