/* The part of a GAP file that is the same for every puzzle with turns or a partial goal. */
#ifndef PEBBLES_FORMAT_WRITE_GAP_TURNS_H
#define PEBBLES_FORMAT_WRITE_GAP_TURNS_H

extern const char GAP_TURNS_PREFACE[];
extern const char GAP_TURNS_PROGRAM[];

#endif
