# The fitted numbers of the theory `reader`.
FIT_READER := $(BUILD)/tools/reader/fit_reader
READER_PAGE := docs/theories/reader.md
# data/sap has the nine means of huang2024 on the study's own sentences.
READER_DATA = $(filter-out datasets/huang2024,$(patsubst %/observed.csv,%,$(sort $(wildcard datasets/*/observed.csv)))) \
	$(addprefix data/sap,_agreement _attachment _relative) data/sap

$(FIT_READER): $(wildcard tools/reader/*.[ch]) $(ARCHIVES)
	@mkdir -p $(@D)
	@echo "CC tools/reader"
	@$(CC) $(BASE_FLAGS) $(HARNESS_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(filter-out %.h,$^) $(LIBS) -o $@
run/tests/tools/reader/test_fit_reader: $(FIT_READER)

.PHONY: reader
reader: $(FIT_READER) ## fit the numbers of the theory reader, after `make data` and `make links`
	@$(FIT_READER) expected/links.csv parser/models/reader.csv expected $(READER_DATA)
	@awk -f tools/reader/list_numbers.awk parser/models/reader.csv $(READER_PAGE) >$(BUILD)/reader.md
	@cp $(BUILD)/reader.md $(READER_PAGE)
	@echo "Wrote parser/models/reader.csv, expected/reader-*.csv and the table of $(READER_PAGE)."
