#include "cli/search_limit.h"

#include "base/limits.h"
#include "cli/output.h"

const Option search_limit_option = {
    .name = "--search-limit",
    .kind = OPTION_NUMBER,
    .value = "N",
    .help = "Let a search under the level's own rules look at N boards.",
    .least = 1,
    .most = LLONG_MAX};

long long search_limit_read(const Arguments *arguments, const Option *option, long long otherwise)
{
    long long boards = (long long)arguments_number(arguments, option, (uint64_t)otherwise);
    if (boards > MAX_SEARCH_BOARDS) {
        output_complain("warning: a search holds at most %d boards, so that is the %s",
                        MAX_SEARCH_BOARDS, option->name);
        return MAX_SEARCH_BOARDS;
    }
    return boards;
}
