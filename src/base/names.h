/*
 * A set of strings, numbered from 0 in the order they were added. `Names names = {0}` is empty.
 *
 * Unicode's spellings of one text, such as NFC and NFD, are one name. It keeps the spelling that
 * came first, so a file that spells each name one way keeps its ids, their order and its
 * fingerprint.
 */
#ifndef PEBBLES_BASE_NAMES_H
#define PEBBLES_BASE_NAMES_H

#include "base/list.h"
#include "base/text.h"

typedef struct {
    Text chars;     /* every name, each with its NUL */
    IntList starts; /* where each name starts in `chars` */
    int *slots;     /* a hash table of name numbers, at most half full */
    int slot_count;
} Names;

static inline int names_count(const Names *names)
{
    return names->starts.count;
}

/* Valid until the next name is added. */
static inline const char *names_get(const Names *names, int number)
{
    return names->chars.chars + names->starts.items[number];
}

/* The name's number, after adding it if it is new. Expected O(1). */
int names_add(Names *names, const char *name);

/* The same, but another spelling is another name: for names of files, and wherever a stored puzzle
 * may tell the two apart. */
int names_add_exact(Names *names, const char *name);

/* The number of the name as it is spelled, or else in another spelling, or NONE. */
int names_find(const Names *names, const char *name);

/* A name that the set holds in two spellings, or NULL. */
const char *names_find_twin(const Names *names);

Names names_copy(const Names *names);
void names_free(Names *names);

#endif
