# Builds web/pebbles.html. `make web` runs this from the build folder with GNU make, and gives it
# srcdir, WARNINGS and SOURCES, which is the list of libcore.a.

here := $(srcdir)/src/frontend/web
libraries := web/libraries

# Debian keeps the modules that emcc needs where only its own node looks.
export NODE_PATH := $(NODE_PATH):/usr/share/nodejs

MAKEFLAGS += --no-builtin-rules
.DELETE_ON_ERROR:
.PHONY: always
web/pebbles.html:

# --- The libraries

packages := cjson gmp expat utf8proc
fetched := $(libraries)/fetched
library_sources := cjson/cJSON.c gmp/mini-gmp/mini-gmp.c utf8proc/utf8proc.c \
    $(addprefix expat/expat/lib/,xmlparse.c xmlrole.c xmltok.c)
library_objects := $(library_sources:%.c=web/objects/libraries/%.o)
library_flags := -DNDEBUG -DUTF8PROC_STATIC -DXML_NS -DXML_DTD -DXML_GE=1 -DXML_CONTEXT_BYTES=1024 \
    -DBYTEORDER=1234 -DXML_DEV_URANDOM
library_includes := $(addprefix -isystem $(libraries)/,. cjson utf8proc expat/expat/lib)

$(fetched):
	@echo "  FETCH    $(packages)"
	@$(here)/tools/fetch.sh $(libraries) $(packages)
	@echo '#include "gmp/mini-gmp/mini-gmp.h"' >$(libraries)/gmp.h
	@touch $(libraries)/expat_config.h $@

# --- Compiling

# emcc takes longer to start than most files take to compile, so this is the command that it runs.
web/compiler:
	@command -v emcc >/dev/null || { echo "emcc is missing: run ./quickstart web" >&2; exit 1; }
	@mkdir -p web
	@emcc -v -c $(srcdir)/src/base/clock.c -fsyntax-only -I$(srcdir)/src 2>&1 | \
	    sed -n '1s/^ *"\([^"]*\)" -target .*/\1/p' | grep . >$@.new
	@emcc --cflags >>$@.new
	@mv $@.new $@

compile = $$(cat web/compiler) -O2

# The package's name and version, without what configure found on this system.
web/config.h: config.h
	@mkdir -p web
	@{ grep -E '^#define (PACKAGE|VERSION)' config.h; \
	   printf '#define %s 1\n' _GNU_SOURCE HAVE_DECL_LGAMMA_R HAVE_STRUCT_STAT_ST_MTIM; } >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

# Of the terminal's front end, the page takes only the files.
sources := $(filter-out src/frontend/curses/%,$(filter %.c,$(SOURCES))) \
    $(addprefix src/frontend/curses/,atomic_write.c storage.c) \
    $(patsubst $(srcdir)/%,%,$(wildcard $(here)/*.c))
objects := $(sources:%.c=web/objects/%.o)

web/objects/libraries/%.o: $(fetched) web/compiler
	@echo "  WASM     $*.c"
	@mkdir -p $(@D)
	@$(compile) $(library_flags) $(library_includes) -w -MMD -MP -c $(libraries)/$*.c -o $@

web/objects/src/%.o: $(srcdir)/src/%.c $(fetched) web/compiler web/config.h
	@echo "  WASM     src/$*.c"
	@mkdir -p $(@D)
	@$(compile) -std=c11 -ffp-contract=off $(WARNINGS) -include web/config.h -I$(srcdir)/src \
	    $(library_includes) -MMD -MP -c $< -o $@

-include $(objects:.o=.d) $(library_objects:.o=.d)

# --- Linking

data_files := $(shell cd $(srcdir) && find puzzles themes -type f ! -name '.*' ! -name '*~' | sort)
page_files := $(sort $(wildcard $(here)/page/*))

# A file that goes away changes no date, so these lists stand for it.
web/inputs: list = $(objects) $(data_files)
web/page-inputs: list = $(page_files)
web/inputs web/page-inputs: always
	@mkdir -p web
	@echo $(list) | cmp -s - $@ || echo $(list) >$@

exports := $(shell sed -n 's/^[a-zA-Z].*[ *]\(web_[a-z_]*\)[^a-z_].*/_\1/p' $(here)/exports.h)
comma := ,
commas = $(subst $() ,$(comma),$(strip $(1)))

# Names are kept for the next step. With -O1, emcc leaves the optimising to that step too.
web/linked.js: $(objects) $(library_objects) web/inputs $(data_files:%=$(srcdir)/%) \
    $(here)/host.js $(here)/exports.h $(here)/web.mk
	@echo "  LINK     web/linked.wasm"
	@emcc -O1 --profiling-funcs $(objects) $(library_objects) -o $@ --no-entry \
	    --js-library $(here)/host.js \
	    $(foreach folder,puzzles themes,--embed-file $(srcdir)/$(folder)@/data/$(folder)) \
	    --exclude-file '*~' --exclude-file '.*~' \
	    -sMODULARIZE -sEXPORT_NAME=instantiatePebbles -sENVIRONMENT=web -sASSERTIONS=0 \
	    -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=32MB \
	    -sTOTAL_STACK=8MB -sINCOMING_MODULE_JS_API=instantiateWasm,preRun \
	    -sEXPORTED_FUNCTIONS=$(call commas,_malloc _free $(exports)) \
	    -sEXPORTED_RUNTIME_METHODS=FS,stackSave,stackRestore,UTF8ToString

# Asyncify lets a task leave its stack at host_yield and come back. It slows each function that may
# lead there, and takes any call through a pointer to do so. These make such calls and never yield,
# and without them on this list the whole engine would be slowed.
never_yield := alloc_fail clock_seconds *printf* out pad __fwritex fflush fputs fwrite \
    qsort merge_sort bsearch __shgetc __uflow mpz_* mpn_* gmp_* cJSON_*

web/pebbles.wasm: web/linked.js
	@echo "  ASYNCIFY $@"
	@wasm-opt web/linked.wasm --asyncify --pass-arg=asyncify-imports@env.host_yield \
	    --pass-arg='asyncify-removelist@$(call commas,$(never_yield))' -O1 --strip-debug -o $@

# --- The page

web/pebbles.js: web/linked.js $(here)/tasks.js $(here)/program.js
	@cat $^ >$@

web/program: web/pebbles.js web/pebbles.wasm
	@{ cat web/pebbles.js; printf 'const PEBBLES_MODULE = "'; \
	   gzip -9n <web/pebbles.wasm | base64 -w0; echo '";'; } >$@

web/licences.txt: $(here)/tools/licences.sh $(fetched) $(srcdir)/LICENSE
	@$< $(srcdir) $(libraries) >$@

web/licences: web/licences.txt
	@sed 's/&/\&amp;/g; s/</\&lt;/g; s/>/\&gt;/g' $< | tr -d '\f' >$@

web/pebbles.html: $(here)/tools/assemble.sh web/program web/licences $(page_files) web/page-inputs
	@echo "  GEN      $@"
	@$< $(here)/page web >$@

# --- The commands, for tests/web/parity.sh to run under node

command_objects := $(filter-out web/objects/src/frontend/web/%,$(objects)) \
    $(patsubst %.c,web/objects/%.o,$(filter %.c,$(COMMANDS))) \
    $(addprefix web/objects/src/frontend/,curses/platform.o web/sort.o)
-include $(filter-out $(objects:.o=.d),$(command_objects:.o=.d))

# The terminal is left undefined, but for one question that the commands ask before they print.
# Hiding node's `fetch` makes the script read its module as a file.
web/commands.js: $(command_objects) $(library_objects) $(here)/web.mk
	@echo "  LINK     $@"
	@echo 'mergeInto(LibraryManager.library, {terminal_is_linux_console: function () {}});' \
	    >web/commands-host.js
	@echo 'var fetch; Module.preRun = [() => Object.assign(ENV, process.env)];' >web/commands-start.js
	@emcc -O1 $(filter %.o,$^) -o $@ --js-library web/commands-host.js \
	    --pre-js web/commands-start.js -sNODERAWFS -sEXIT_RUNTIME -sWASM_BIGINT -sASSERTIONS=0 \
	    -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=2MB -sERROR_ON_UNDEFINED_SYMBOLS=0 \
	    -sWARN_ON_UNDEFINED_SYMBOLS=0
