/* Puts the fast engine behind the public API of whatever links this file. */
#include "spec/answer/engine.h"

const engine *const linked_engine = &fast_engine;
