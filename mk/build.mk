# The library and the command.
CFLAGS ?= -O2 -g
PARSER_PACKAGES := glib-2.0 gsl expat libzstd zlib
PACKAGES := $(PARSER_PACKAGES) gio-2.0 jansson libarchive libcmark-gfm
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
MODEL := parser/models/english.model
SYNSEM := $(BUILD)/synsem

# Paths may hold blanks and quotes: $(call quote,TEXT) is one word of the shell, and c_string is a C string in one.
quote = '$(subst ','\'',$(1))'
c_string = $(call quote,"$(subst ",\",$(subst \,\\,$(1)))")
# $(call remember,TEXT) keeps the text in the target, whose time changes only when the text does.
remember = mkdir -p $(@D) && printf '%s\n' $(call quote,$(1)) | cmp -s - $@ || printf '%s\n' $(call quote,$(1)) >$@
# $(call resource_flags,FOLDER,MODEL,FOLDER OF THE BINARY) are what parser/base/resources.c needs.
resource_flags = -DRESOURCES_FOLDER=$(call c_string,$(1)) -DRESOURCES_MODEL='"$(2)"' \
	-DRESOURCES_NEARBY=$(call c_string,$(if $(3),$(shell realpath -m --relative-to=$(call quote,$(3)) $(call quote,$(1)))))
CHECKOUT_RESOURCES := $(call resource_flags,$(CURDIR),$(MODEL),$(BUILD))

# Without fused multiply-adds, every processor computes the same bits, and so the same model and report.
BASE_FLAGS := -std=c11 -D_DEFAULT_SOURCE -ffp-contract=off -DSYNSEM_VERSION='"$(VERSION)"' \
	$(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(PACKAGES) 2>/dev/null))
LIBRARY_FLAGS := -Iparser -fPIC -fvisibility=hidden
PARSER_FLAGS := $(LIBRARY_FLAGS) $(CHECKOUT_RESOURCES)
# The harness sees a copy of the public header and nothing else of the parser.
HARNESS_FLAGS := -Iharness -I$(BUILD)/include
LIBS := $(shell pkg-config --libs $(PACKAGES) 2>/dev/null) -lcsv -lm

PARSER_SOURCES := $(sort $(shell find parser -name '*.c'))
HARNESS_SOURCES := $(sort $(shell find harness -name '*.c'))
PARSER_OBJECTS := $(PARSER_SOURCES:%.c=$(BUILD)/%.o)
HARNESS_OBJECTS := $(HARNESS_SOURCES:%.c=$(BUILD)/%.o)
MAIN_OBJECT := $(BUILD)/harness/cli/main.o
RESOURCES_OBJECT := $(BUILD)/parser/base/resources.o
ARCHIVES := $(BUILD)/libharness.a $(BUILD)/libparser.a

.PHONY: all libraries-present always
all: $(SYNSEM) ## build the command

libraries-present:
	@pkg-config --exists $(PACKAGES) || { echo "Libraries are missing; run 'make setup' first." >&2; exit 1; }

$(BUILD)/checkout.txt: always
	@$(call remember,$(CURDIR))
$(RESOURCES_OBJECT): $(BUILD)/checkout.txt
$(BUILD)/parser/base/version.o: Makefile

$(BUILD)/include/synsem.h: parser/synsem.h
	@mkdir -p $(@D)
	@cp $< $@

$(BUILD)/parser/%.o: parser/%.c mk/build.mk | libraries-present
	@mkdir -p $(@D)
	@echo "CC $<"
	@$(CC) $(BASE_FLAGS) $(PARSER_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/harness/%.o: harness/%.c mk/build.mk | $(BUILD)/include/synsem.h libraries-present
	@mkdir -p $(@D)
	@echo "CC $<"
	@$(CC) $(BASE_FLAGS) $(HARNESS_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libparser.a: $(PARSER_OBJECTS)
$(BUILD)/libharness.a: $(filter-out $(MAIN_OBJECT),$(HARNESS_OBJECTS))
$(ARCHIVES):
	@rm -f $@
	@$(AR) qcsD $@ $^

$(SYNSEM): $(MAIN_OBJECT) $(ARCHIVES)
	@echo "LD $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

-include $(PARSER_OBJECTS:.o=.d) $(HARNESS_OBJECTS:.o=.d)
