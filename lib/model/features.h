/* The features that an instance may have beyond processing times and due dates.
 *
 * Every method, rule and shortcut names the features that its reason covers, and is off for any
 * other. There is no name for "all" of them. So a new feature is safe until somebody argues for
 * it: it goes to the plain search, which knows only model/timing.h and model/window.h. */
#ifndef ETMAX_MODEL_FEATURES_H
#define ETMAX_MODEL_FEATURES_H

typedef unsigned etmax_features;

/* FEATURE(IDENTIFIER, "its name in messages and in the manual") */
#define ETMAX_FEATURES(FEATURE)                                                                    \
    FEATURE(READY_TIMES, "ready times")                                                            \
    FEATURE(PREFIX, "a fixed prefix")                                                              \
    FEATURE(WAITING, "waiting")                                                                    \
    FEATURE(RELEASES, "release times")                                                             \
    FEATURE(JOB_WEIGHTS, "job weights")                                                            \
    FEATURE(DUE_WINDOWS, "due windows")                                                            \
    FEATURE(DEADLINES, "hard deadlines")                                                           \
    FEATURE(CHANGEOVERS, "changeovers")

#define ETMAX_FEATURE_INDEX(identifier, name) ETMAX_FEATURE_##identifier,
#define ETMAX_FEATURE_BIT(identifier, name)                                                        \
    ETMAX_WITH_##identifier = 1 << ETMAX_FEATURE_##identifier,
enum { ETMAX_FEATURES(ETMAX_FEATURE_INDEX) ETMAX_FEATURE_COUNT };
enum { ETMAX_FEATURES(ETMAX_FEATURE_BIT) };

static inline const char *etmax_feature_name(int index) {
#define ETMAX_FEATURE_NAME(identifier, name) name,
    static const char *const names[] = {ETMAX_FEATURES(ETMAX_FEATURE_NAME)};
    return names[index];
}

#endif
