#include <cstdlib>
#include <iostream>
#include <string_view>

#define CATCH_CONFIG_RUNNER
#include "support/catch.h"
#include "support/files.h"

// NOLINTNEXTLINE(bugprone-exception-escape): it would end the run, as it should.
int main(int argc, char** argv) {
    constexpr int skipped = 77;
    // Cases with one of these tags read the folder of that name: the corpus, or one beside it.
    for (const std::string folder : {"corpus", "maps", "pictures", "wild"}) {
        if (argc < 2 || argv[1] != '[' + folder + ']') continue;
        if (std::getenv("FOGDEMO_CORPUS") != nullptr &&
            (folder == "corpus" || exists(test::corpusFolder().parent_path() / folder)))
            break;
        std::cout << "Skipped: FOGDEMO_CORPUS does not lead to the " << folder << " folder.\n";
        return skipped;
    }
    return Catch::Session().run(argc, argv);
}
