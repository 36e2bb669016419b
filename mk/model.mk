# The English model, from the corpora that docs/training.md lists.
WORDNET ?= /usr/share/wordnet
MASC = $(CORPORA)/masc/masc/annotations/Penn_Treebank
# The texts of GUM's other genres are under licences that the model cannot take.
GUM_GENRES := academic bio court interview news voyage
gum_files = $(foreach genre,$(GUM_GENRES),$(sort $(wildcard $(CORPORA)/gum/$(1)/GUM_$(genre)_*)))

MODEL_CORPORA = --wordnet $(WORDNET) --framenet $(CORPORA)/framenet-1.7 --propbank $(CORPORA)/propbank-frames/frames \
	$(addprefix --treebank ,$(MASC) $(CORPORA)/mctb/data/MCTB_en $(BUILD)/model/gum.trees) \
	$(addprefix --dependencies ,$(CORPORA)/ud-ewt $(CORPORA)/ud-childes $(BUILD)/model/gum.conllu) \
	$(addprefix --exclude $(MASC)/,$(shell cat parser/models/masc-held-out.txt))

# PARSED=FILE learns from the text as an earlier run parsed it, in $(BUILD)/model/parsed.trees, and so saves half the time.
SEED ?= 1
MODEL_OUT ?= $(MODEL)
SELF_TRAINING = $(if $(PARSED),--parsed $(PARSED),--self-train $(BUILD)/model/parsed.trees)

.PHONY: model
model: $(SYNSEM) ## rebuild the English model, byte for byte: make model CORPORA=DIR
	@test -n "$(call gum_files,const)" && test -n "$(call gum_files,dep)" || \
		{ echo "Name the folder of the corpora: make model CORPORA=DIR (see docs/training.md)." >&2; exit 2; }
	@test -d $(WORDNET) || tools/setup.sh wordnet-base
	@mkdir -p $(BUILD)/model
	@cat $(call gum_files,const) > $(BUILD)/model/gum.trees
	@cat $(call gum_files,dep) > $(BUILD)/model/gum.conllu
	@$(SYNSEM) train $(MODEL_CORPORA) --prose $(SELF_TRAINING) --seed $(SEED) --out $(MODEL_OUT)
