bin_PROGRAMS = keywords
nodist_keywords_SOURCES = keywords.c

keywords.c: keywords.gperf
	$(GPERF) --output-file=$@ $(srcdir)/keywords.gperf
