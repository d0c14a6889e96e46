#include "lib/scope.h"

#include "base/alloc.h"

#include <setjmp.h>
#include <stdint.h>

#undef calloc
#undef realloc
#undef free

/* It stands before each allocation, and links those of one scope in a circle. */
typedef struct Header {
    _Alignas(max_align_t) struct Header *previous;
    struct Header *next;
} Header;

typedef struct {
    Header allocations;
    jmp_buf out_of_memory;
} Scope;

/* In its usual model, glibc may allocate the variable at first use, and exits if that fails. */
#ifdef __GLIBC__
__attribute__((tls_model("initial-exec")))
#endif
static _Thread_local Scope *current;

static void unlink_header(const Header *header)
{
    header->previous->next = header->next;
    header->next->previous = header->previous;
}

/* Points its neighbours at a header that is new or has moved, and returns the memory after it. */
static void *link_header(Header *header)
{
    header->previous->next = header;
    header->next->previous = header;
    return header + 1;
}

static void *adopt(Header *header)
{
    if (!header) {
        return NULL;
    }
    *header = (Header){&current->allocations, current->allocations.next};
    return link_header(header);
}

static size_t with_header(size_t bytes)
{
    if (bytes > PTRDIFF_MAX - sizeof(Header)) {
        alloc_fail();
    }
    return sizeof(Header) + bytes;
}

void *scope_zeroed(size_t bytes)
{
    return adopt(calloc(1, with_header(bytes)));
}

void *scope_resize(void *memory, size_t bytes)
{
    Header *header = realloc(memory ? (Header *)memory - 1 : NULL, with_header(bytes));
    return memory && header ? link_header(header) : adopt(header);
}

void scope_free(void *memory)
{
    if (memory) {
        unlink_header((Header *)memory - 1);
        free((Header *)memory - 1);
    }
}

_Noreturn void alloc_fail(void)
{
    for (Header *header = current->allocations.next; header != &current->allocations;) {
        Header *next = header->next;
        free(header);
        header = next;
    }
    longjmp(current->out_of_memory, 1);
}

bool scope_run(void (*work)(void *), void *context)
{
    Scope scope = {.allocations = {&scope.allocations, &scope.allocations}};
    current = &scope;
    if (setjmp(scope.out_of_memory)) {
        current = NULL;
        return false;
    }
    work(context);
    unlink_header(&scope.allocations);
    current = NULL;
    return true;
}
