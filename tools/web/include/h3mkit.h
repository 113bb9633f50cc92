/* h3mkit for C, and for every language that can call C. docs/c-interface.md is the manual.
 * All text is UTF-8. No function prints, writes a file, or lets an exception out. */
#ifndef H3MKIT_H
#define H3MKIT_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What a function returns. The first three are the exit codes of the commands. */
enum { H3MKIT_CLEAN = 0, H3MKIT_FINDINGS = 1, H3MKIT_FAILURE = 2, H3MKIT_STOPPED = 3 };

/* NOLINTBEGIN(modernize-use-using) */

/* Options, and a receiver. One thread at a time may use a session. */
typedef struct h3mkit_session h3mkit_session;

/* Gets each piece of a result, on the calling thread. `name` says what the piece is. `data` has no zero byte at its
 * end, and is gone after the call. Return 0 to go on, or anything else to stop the work. */
typedef int (*h3mkit_receiver)(void* user, const char* name, const char* data, size_t size);

/* NOLINTEND(modernize-use-using) */

/* Such as "1.0.0". */
const char* h3mkit_version(void);

/* Returns null if there is no memory or no receiver. */
h3mkit_session* h3mkit_open(h3mkit_receiver receiver, void* user);
void h3mkit_close(h3mkit_session* session);

/* Sets an option for the calls that follow. An empty or null value gives the default again. */
int h3mkit_set(h3mkit_session* session, const char* option, const char* value);

/* Lists the values of the options "target" and "encoding". */
int h3mkit_choices(h3mkit_session* session);

/* As h3mlint. */
int h3mkit_lint(h3mkit_session* session, const char* const* paths, size_t count);

/* As h3mdiff. */
int h3mkit_diff(h3mkit_session* session, const char* old_path, const char* new_path);

/* As h3mlint --fix, on one map or campaign. The receiver gets the fixed file. */
int h3mkit_fix(h3mkit_session* session, const char* path);

/* The facts of one map, and what the viewer needs to draw it. */
int h3mkit_view(h3mkit_session* session, const char* path);

#ifdef __cplusplus
}
#endif

#endif
