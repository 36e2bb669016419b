# The built-in links from costs to milliseconds, fitted to ordinary text alone. Rebuild them after `make model`.
LINK_TEXTS := ucl_self_paced ucl_eye_tracking maze_fillers

.PHONY: links
links: $(SYNSEM) ## refit expected/links.csv; needs `make data`, and synsem-lm for GPT-2
	@SYNSEM_HOME=. $(SYNSEM) calibrate $(addprefix data/,$(LINK_TEXTS)) --lm openai-community/gpt2 --out expected/links.csv
