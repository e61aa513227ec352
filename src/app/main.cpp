#include <csignal>

#include "app/command_line.h"

int main(int argc, char** argv) {
#ifdef SIGXFSZ
    // A write past the user's limit on file size then fails with a message, instead of killing the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    return app::runCommandLine(argc, argv);
}
