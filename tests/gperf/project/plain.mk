GPERF = gperf

keywords: keywords.c

keywords.c: keywords.gperf
	$(GPERF) keywords.gperf >$@
