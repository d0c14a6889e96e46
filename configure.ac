AC_PREREQ([2.69])
AC_INIT([pebbles], [0.1.0])
AC_CONFIG_SRCDIR([src/base/alloc.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AM_PROG_AR
AC_PROG_RANLIB

m4_pattern_forbid([^PKG_CHECK], [install pkg-config, then run autoreconf -i again])

# macOS ships ncurses 6.0, which lacks alloc_pair.
m4_define([NEED_NCURSES], [AC_MSG_ERROR([pebbles needs ncursesw 6.1 or later, and $1.
On Debian, install libncurses-dev. On macOS, run "brew install ncurses", then
  ./configure PKG_CONFIG_PATH="\$(brew --prefix ncurses)/lib/pkgconfig"])])
PKG_CHECK_MODULES([NCURSES], [ncursesw], [], [NEED_NCURSES([pkg-config finds none])])
usual_LIBS=$LIBS
LIBS="$NCURSES_LIBS $LIBS"
AC_CHECK_FUNC([alloc_pair], [], [NEED_NCURSES([the one found has no alloc_pair])])
LIBS=$usual_LIBS

PKG_CHECK_MODULES([CJSON], [libcjson >= 1.7.13])
PKG_CHECK_MODULES([GMP], [gmp])
PKG_CHECK_MODULES([EXPAT], [expat])
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([CHECK], [check >= 0.13], [have_check=yes],
                  [have_check=no
                   AC_MSG_WARN([the check library is missing: make check will skip the unit tests])])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

AC_ARG_WITH([graphviz], [AS_HELP_STRING([--without-graphviz], [do not read DOT files])],
            [], [with_graphviz=check])
AS_IF([test "$with_graphviz" != no],
      [PKG_CHECK_MODULES([CGRAPH], [libcgraph],
          [AC_DEFINE([HAVE_CGRAPH], [1], [Define to read DOT files through libcgraph.])
           usual_CPPFLAGS=$CPPFLAGS
           CPPFLAGS="$CGRAPH_CFLAGS $CPPFLAGS"
           AC_CHECK_TYPES([Agmemdisc_t], [], [], [[#include <cgraph.h>]])
           CPPFLAGS=$usual_CPPFLAGS],
          [AS_IF([test "$with_graphviz" = yes], [AC_MSG_ERROR([libcgraph is missing])])
           AC_MSG_WARN([libcgraph is missing: pebbles will not read DOT files])])])

# Only a benchmark uses igraph.
PKG_CHECK_MODULES([IGRAPH], [igraph >= 0.10], [IGRAPH_CFLAGS="$IGRAPH_CFLAGS -DHAVE_IGRAPH"], [:])

AC_SEARCH_LIBS([hypot], [m])
AC_CHECK_DECLS([lgamma_r], [], [], [[#include <math.h>]])
AC_CHECK_MEMBERS([struct stat.st_mtim, struct stat.st_mtimespec])

AC_ARG_ENABLE([library], [AS_HELP_STRING([--disable-library], [do not build libpebbles])],
              [], [enable_library=check])
AC_CHECK_TOOL([OBJCOPY], [objcopy], [false])
AS_IF([test "$enable_library" != no],
      [AC_MSG_CHECKING([for an ELF linker and objcopy])
       usual_LDFLAGS=$LDFLAGS
       LDFLAGS="$LDFLAGS -fPIC -shared -Wl,-soname,conftest"
       have_elf=no
       AC_LINK_IFELSE([AC_LANG_PROGRAM], [$OBJCOPY conftest$EXEEXT 2>/dev/null && have_elf=yes])
       LDFLAGS=$usual_LDFLAGS
       AC_MSG_RESULT([$have_elf])
       AS_CASE([$have_elf,$enable_library],
               [no,yes], [AC_MSG_ERROR([libpebbles needs an ELF linker and objcopy])],
               [no,*], [AC_MSG_WARN([libpebbles will not be built])])])
AM_CONDITIONAL([BUILD_LIBRARY], [test "$have_elf" = yes])
$CC -flinker-output=nolto-rel -r -nostdlib -x c /dev/null -o conftest.o 2>/dev/null &&
    PARTIAL_LINK_FLAGS=-flinker-output=nolto-rel
AC_SUBST([PARTIAL_LINK_FLAGS])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
WARNINGS="-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla"
WARNINGS="$WARNINGS -Wformat=2 -Wundef -Wwrite-strings -Wfloat-conversion -Wpointer-arith"
AS_IF([test "$enable_werror" = yes], [WARNINGS="$WARNINGS -Werror"])
AC_SUBST([WARNINGS])

# Through a variable, since automake would insist on plain files.
data_links="puzzles:puzzles themes:themes"
AC_CONFIG_LINKS([$data_links])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
