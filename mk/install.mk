# Installation and packages. What depends on the folders below is built in $(STAGE), and again whenever they change.
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
# Raise it only if a program built against an earlier synsem.h would stop working.
SONAME := libsynsem.so.0

STAGE := $(BUILD)/install
STAGED := $(addprefix $(STAGE)/,synsem libsynsem.so libsynsem.a synsem.pc synsem.1)
PORTABLE_OBJECTS := $(filter-out $(RESOURCES_OBJECT),$(PARSER_OBJECTS))
PARSER_LIBS = $(shell pkg-config $(1) --libs $(PARSER_PACKAGES)) -lm

# Some shells pass PREFIX=~/.local on as it is, and a relative folder would mean another one to each later caller.
absolute = $(shell realpath -ms -- $(call quote,$(patsubst ~/%,$(HOME)/%,$(1))))
folder = $(call absolute,$($(1)))
FOLDERS = $(foreach name,PREFIX BINDIR LIBDIR INCLUDEDIR DATADIR,$(name)=$(call quote,$(call folder,$(name))))
SETTINGS = VERSION=$(VERSION) SONAME=$(SONAME) $(FOLDERS) DESTDIR=$(call quote,$(if $(DESTDIR),$(call folder,DESTDIR)))
installed_resources = $(call resource_flags,$(call folder,DATADIR)/synsem,models/$(notdir $(MODEL)),$(1))

.PHONY: install runtime uninstall dist deb test-install
install: $(STAGED) $(MODEL) ## install the command, the library and their files under PREFIX (and DESTDIR)
	@$(SETTINGS) tools/packaging/install.sh install $(STAGE)
# Only what a run needs, for the Python package.
runtime: $(STAGE)/synsem $(STAGE)/libsynsem-python.so $(MODEL)
	@$(SETTINGS) tools/packaging/install.sh runtime $(STAGE)
uninstall: ## remove what `make install` put under PREFIX
	@$(SETTINGS) tools/packaging/install.sh uninstall $(STAGE)
dist: ## write a source tarball in build/
	@tools/packaging/dist.sh synsem-$(VERSION) $(BUILD)
deb: ## write a Debian package in build/
	@tools/setup.sh dpkg-dev
	@rm -rf $(BUILD)/deb
	@$(MAKE) install DESTDIR=$(BUILD)/deb/debian/synsem PREFIX=/usr BINDIR=/usr/bin INCLUDEDIR=/usr/include \
		LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH) DATADIR=/usr/share
	@tools/packaging/deb.sh $(VERSION) $(SONAME) $(BUILD)
test-install: ## install from a tarball and from a clone into scratch folders, and use the result
	@tools/setup.sh git man-db
	@tests/install/run.sh $(call quote,$(if $(MIRROR),$(call folder,MIRROR)))

$(STAGE)/folders.txt: always
	@$(call remember,$(VERSION) $(FOLDERS))

$(STAGE)/command.o: RESOURCES = $(call installed_resources,$(call folder,BINDIR))
$(STAGE)/shared.o: RESOURCES = $(call installed_resources,$(call folder,LIBDIR)) -DRESOURCES_SHARED -D_GNU_SOURCE
# The static library ends up in other people's programs, which may be anywhere.
$(STAGE)/static.o: RESOURCES = $(call installed_resources,)
$(addprefix $(STAGE)/,command.o shared.o static.o): parser/base/resources.c $(RESOURCES_OBJECT) $(STAGE)/folders.txt
	@$(CC) $(BASE_FLAGS) $(LIBRARY_FLAGS) $(RESOURCES) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(STAGE)/synsem: $(MAIN_OBJECT) $(BUILD)/libharness.a $(PORTABLE_OBJECTS) $(STAGE)/command.o
	@echo "LD $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

# Both libraries choose their exports by name, since GCC ignores hidden visibility for a function with target_clones.
$(STAGE)/libsynsem.so $(STAGE)/libsynsem-python.so: tools/packaging/exports.map $(PORTABLE_OBJECTS) $(STAGE)/shared.o
	@echo "LD $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME),--version-script=$<,--no-undefined,--as-needed \
		$(filter %.o,$^) $(call PARSER_LIBS) -ldl -o $@

# The Python package's copy has one more file.
$(STAGE)/libsynsem-python.so: private SONAME := libsynsem-python.so
$(STAGE)/libsynsem-python.so: $(STAGE)/columns.o
$(STAGE)/columns.o: bindings/python/columns.c parser/synsem.h $(STAGE)/folders.txt
	@$(CC) $(BASE_FLAGS) -Iparser -fPIC $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

# Linked into one object first, so that the internal names can be made local and cannot clash with a program's.
$(STAGE)/libsynsem.a: $(PORTABLE_OBJECTS) $(STAGE)/static.o
	@echo "AR $@"
	@$(CC) -r -nostdlib -Wl,--force-group-allocation $^ -o $(STAGE)/libsynsem.o
	@objcopy --localize-hidden --wildcard --keep-global-symbol='synsem_*' $(STAGE)/libsynsem.o
	@rm -f $@ && $(AR) qcsD $@ $(STAGE)/libsynsem.o

$(STAGE)/synsem.pc: tools/packaging/pkg-config.sh $(STAGE)/folders.txt | libraries-present
	@$(SETTINGS) $< $(call PARSER_LIBS,--static) >$@

$(STAGE)/synsem.1: tools/packaging/man-page.sh tools/packaging/man-page-end.1 $(STAGE)/synsem
	@$(SETTINGS) $< $(STAGE)/synsem >$@
