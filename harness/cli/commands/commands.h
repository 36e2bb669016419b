/* The subcommands. Each takes its own name as argv[0], and returns the exit status. */
#pragma once

int command_parse(int argc, char **argv);
int command_fit(int argc, char **argv);
int command_train(int argc, char **argv);
int command_eval(int argc, char **argv);
int command_calibrate(int argc, char **argv);
int command_import(int argc, char **argv);
int command_data(int argc, char **argv);
int command_validate(int argc, char **argv);
int command_reproduce(int argc, char **argv);
int command_check(int argc, char **argv);
