/* Linked into sanitized programs that use OpenGL, so that LeakSanitizer reports our leaks and not the driver's. */

/* A library that is unloaded loses its globals, and its name in the reports; so none is. */
int dlclose(void* library) {
    (void)library;
    return 0;
}

const char* __lsan_default_suppressions(void) {
    return "leak:_dri.so\nleak:libgallium\nleak:libEGL\nleak:libGLX\nleak:libLLVM\nleak:libX11\nleak:libdbus\n";
}

const char* __lsan_default_options(void) { return "print_suppressions=0"; }

/* The sanitizer misjudges the thread-local storage of a driver that is loaded late, and its leak check then crashes. */
const char* __asan_default_options(void) { return "intercept_tls_get_addr=0"; }
