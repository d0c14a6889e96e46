# One non-recursive build. Each top folder lists its own files in a module.am.

LIBRARY_CFLAGS = $(CJSON_CFLAGS) $(GMP_CFLAGS) $(NCURSES_CFLAGS) $(EXPAT_CFLAGS) \
    $(UTF8PROC_CFLAGS) $(CGRAPH_CFLAGS)
AM_CPPFLAGS = -include config.h -I$(srcdir)/src $(LIBRARY_CFLAGS)
# Without fused multiply-adds, a layout is the same on every processor.
AM_CFLAGS = -std=c11 -ffp-contract=off -pthread $(WARNINGS)
ARFLAGS = cr
LIBRARY_LIBS = $(CJSON_LIBS) $(GMP_LIBS) $(NCURSES_LIBS) $(EXPAT_LIBS) $(UTF8PROC_LIBS) \
    $(CGRAPH_LIBS)
LDADD = src/libcore.a $(LIBRARY_LIBS)

# Ends each list, so that adding a file changes one line.
END_OF_LIST =

# Everything but the commands, so that tests and benchmarks can link it.
noinst_LIBRARIES = src/libcore.a
src_libcore_a_SOURCES =

bin_PROGRAMS =
check_PROGRAMS =
EXTRA_PROGRAMS =
TESTS =
EXTRA_DIST = CONTRIBUTING.md LICENSE README.md docs
CLEANFILES = $(EXTRA_PROGRAMS)

include src/base/module.am
include src/graph/module.am
include src/engine/module.am
include src/lib/module.am
include src/rules/module.am
include src/group/module.am
include src/solve/module.am
include src/game/module.am
include src/design/module.am
include src/teach/module.am
include src/words/module.am
include src/draw/module.am
include src/format/module.am
include src/store/module.am
include src/ui/module.am
include src/frontend/module.am
include src/cli/module.am
include completions/module.am
include packaging/module.am
include tests/module.am

# The README's picture, recorded from the real program.
EXTRA_DIST += tools/record.py
.PHONY: recording
recording: src/pebbles
	$(srcdir)/tools/record.py src/pebbles $(srcdir)/docs/play.gif
