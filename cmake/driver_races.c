/* The graphics driver, and SDL's other libraries, are not built for ThreadSanitizer. It cannot see how their threads
   take turns, and would report races between the C library calls that they make. */
const char* __tsan_default_options(void) { return "ignore_noninstrumented_modules=1 halt_on_error=1"; }
const char* __tsan_default_suppressions(void) { return "race:_dri.so\nmutex:_dri.so\ndeadlock:_dri.so\nrace:libgallium\n"; }
