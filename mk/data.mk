# Other people's ratings and benchmarks, which stay out of the repository.
.PHONY: data
data: $(SYNSEM) ## download the files of datasets/downloads.ini into data/; MIRROR=DIR reads a local copy
	@SYNSEM_HOME=. $(SYNSEM) data $(if $(MIRROR),--mirror "$(patsubst ~/%,$(HOME)/%,$(MIRROR))")
