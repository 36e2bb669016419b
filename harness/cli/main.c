/* The `synsem` command. */
#include "cli/commands.h"

int main(void)
{
    return STATUS_WRONG_CALL;
}
