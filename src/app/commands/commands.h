// One function for each command. They return the exit code, and throw for failure or wrong usage.
#pragma once

#include "app/request.h"

namespace app::commands {

int fly(const Request& request);
int render(const Request& request);
int probe(const Request& request);
int places(const Request& request);
int sight(const Request& request);
int fit(const Request& request);
int fogTexture(const Request& request);
int info(const Request& request);
int list(const Request& request);
int check(const Request& request);
int edit(const Request& request);
int bench(const Request& request);

}  // namespace app::commands
