# The fuzzer, built apart from the program because its compiler and flags differ. GNU make runs this
# in the build folder, given SOURCE_DIR, LIBRARY, and FLAGS and LIBS as configure found them.

CLANG = clang
SANITIZE = -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all

folders = $(addprefix src/,base graph engine rules group solve game design teach words draw format \
    store) tests/fuzz
sources = $(sort $(shell find $(folders:%=$(SOURCE_DIR)/%) -name '*.c')) \
    $(addprefix $(SOURCE_DIR)/src/,frontend/curses/decoder.c ui/keys.c ui/keys_bind.c \
    ui/preferences.c)
objects = $(sources:$(SOURCE_DIR)/%.c=%.o)

# The ordinary library supplies the screens, which hold the tables of keys.
fuzzer: tests/fuzz/fuzzer.o readers.a $(LIBRARY)
	$(CLANG) $(SANITIZE) -fsanitize=fuzzer -pthread $^ $(LIBS) -o $@

readers.a: $(objects)
	rm -f $@
	$(AR) rcs $@ $^

vpath %.c $(SOURCE_DIR)
%.o: %.c
	@mkdir -p $(@D)
	$(CLANG) -std=c11 -ffp-contract=off $(SANITIZE) -fsanitize=fuzzer-no-link -MMD -MP $(FLAGS) \
	    -DFUZZING -I$(SOURCE_DIR)/src -I$(SOURCE_DIR)/tests -DPKGDATADIR='"$(SOURCE_DIR)"' -c $< -o $@

-include $(objects:.o=.d)
