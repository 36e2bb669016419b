/* Where the files that come with the library are, in a checkout or once installed. */
#pragma once

/* The caller frees it. */
char *resources_default_model(void);
