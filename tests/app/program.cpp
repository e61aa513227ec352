#include "app/program.h"

#include <sys/wait.h>
#include <zip.h>

#include <cstdlib>

namespace test {

Outcome Shell::run(const std::string& command) const {
    const TempFolder own;
    const char* other = std::getenv("FOGDEMO_PROGRAM_FOLDER");
    const std::string programs =
        other != nullptr ? other : std::filesystem::path(FOGDEMO_PROGRAM).parent_path().string();
    const std::string script =
        "cd '" + path().string() + "'\nPATH='" + programs +
        "':$PATH\nunset DISPLAY WAYLAND_DISPLAY XDG_RUNTIME_DIR FOGDEMO_GAME\nexport FOGDEMO_USER_FOLDER=$PWD/.user\n" +
        command;
    const std::string file = own.write("script", script).string();
    // NOLINTNEXTLINE(bugprone-command-processor): running a shell script is the point.
    const int status = std::system(("bash '" + file + "' </dev/null >'" + file + ".out' 2>'" + file + ".err'").c_str());
    Outcome outcome{WEXITSTATUS(status), contentsOf(file + ".out"), contentsOf(file + ".err")};
    // A sanitizer exits with 1, which would pass for an honest failure.
    INFO(command);
    REQUIRE_THAT(outcome.err, !Says("Sanitizer") && !Says("runtime error"));
    return outcome;
}

void Shell::writeArchive(const std::string& name, const std::map<std::string, std::string>& entries) const {
    write(name, "");
    zip_t* archive = zip_open((path() / name).c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [entry, bytes] : entries) {
        zip_file_add(archive, entry.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    }
    REQUIRE(zip_close(archive) == 0);
}

}  // namespace test
