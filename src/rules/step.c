#include "rules/step.h"

extern const StepType swap_type, lift_type, link_type, slide_type, turn_type;

const StepType *const STEP_TYPES[STEP_KINDS] = {
    [STEP_SWAP] = &swap_type,   [STEP_LIFT] = &lift_type, [STEP_LINK] = &link_type,
    [STEP_SLIDE] = &slide_type, [STEP_TURN] = &turn_type,
};
