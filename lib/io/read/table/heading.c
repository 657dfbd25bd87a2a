#include "io/read/table/heading.h"

#include <string.h>

#include "io/read/cells/cell.h"
#include "io/text/words.h"

enum {
    MOST_WORDS = 16,
    NAMING = ETMAX_SENSE_JOB | ETMAX_SENSE_ORDER | ETMAX_SENSE_NAME | ETMAX_SENSE_INDEX,
    FOREIGN = ETMAX_SENSE_UNKNOWN | ETMAX_SENSE_LETTER,
    WORKING = ETMAX_SENSE_MACHINE | ETMAX_SENSE_PROCESSING | ETMAX_SENSE_TIME,
    /* These may stand beside "delivery" or "release" without changing what it means. */
    NEUTRAL = ETMAX_SENSE_TIME | ETMAX_SENSE_DATE | ETMAX_SENSE_JOB | ETMAX_SENSE_ORDER
};

static bool has(unsigned senses, unsigned any) {
    return (senses & any) != 0;
}

static bool only(unsigned senses, unsigned allowed) {
    return (senses & ~allowed) == 0;
}

static int job_rank(unsigned senses) {
    static const unsigned ranked[] = {ETMAX_SENSE_JOB, ETMAX_SENSE_ORDER, ETMAX_SENSE_NAME,
                                      ETMAX_SENSE_INDEX};
    for (int i = 0; i < 4; i++) {
        if (has(senses, ranked[i])) {
            return 4 - i;
        }
    }
    return 0;
}

/* ETMAX_HEADING_UNKNOWN if the words are about no due date, release, start or end. */
static etmax_heading_kind date_kind(unsigned senses, bool numbered) {
    if (has(senses, ETMAX_SENSE_DUE)) {
        return ETMAX_HEADING_DUE;
    }
    if (has(senses, ETMAX_SENSE_RELEASE | ETMAX_SENSE_EARLIEST) && !numbered &&
        only(senses, NEUTRAL | ETMAX_SENSE_RELEASE | ETMAX_SENSE_EARLIEST | ETMAX_SENSE_START)) {
        return ETMAX_HEADING_RELEASE;
    }
    if (has(senses, ETMAX_SENSE_PERHAPS_DUE) && !numbered &&
        only(senses, NEUTRAL | ETMAX_SENSE_PERHAPS_DUE | ETMAX_SENSE_END)) {
        return ETMAX_HEADING_PERHAPS_DUE;
    }
    if (has(senses, ETMAX_SENSE_PERHAPS_RELEASE) && !numbered &&
        only(senses, NEUTRAL | ETMAX_SENSE_PERHAPS_RELEASE)) {
        return ETMAX_HEADING_PERHAPS_RELEASE;
    }
    if (has(senses, ETMAX_SENSE_START)) {
        return ETMAX_HEADING_START;
    }
    if (has(senses, ETMAX_SENSE_END) && !has(senses, ETMAX_SENSE_UNKNOWN)) {
        return only(senses, ETMAX_SENSE_END | WORKING) ? ETMAX_HEADING_END : ETMAX_HEADING_OTHER;
    }
    return ETMAX_HEADING_UNKNOWN;
}

static etmax_heading_kind kind_of(unsigned senses, const etmax_heading *heading) {
    bool numbered = heading->number >= 0;
    if (has(senses, ETMAX_SENSE_FIGURE)) {
        return ETMAX_HEADING_OTHER;
    }
    etmax_heading_kind kind = date_kind(senses, numbered);
    if (kind != ETMAX_HEADING_UNKNOWN) {
        return kind;
    }
    if (numbered && (has(senses, WORKING) || senses == 0)) {
        return has(senses, ETMAX_SENSE_REMARK) ? ETMAX_HEADING_OTHER : ETMAX_HEADING_NUMBERED;
    }
    if (has(senses, ETMAX_SENSE_TIME) || heading->unit || heading->clock) {
        bool plain = only(senses, WORKING | NAMING | ETMAX_SENSE_LETTER);
        return plain ? ETMAX_HEADING_DURATION : ETMAX_HEADING_TIMED;
    }
    if (has(senses, ETMAX_SENSE_MACHINE) && !has(senses, ETMAX_SENSE_UNKNOWN)) {
        /* "Machine D" holds times, but "Machine" or "Machine no" says which machine it is. */
        bool which = only(senses, WORKING | NAMING | ETMAX_SENSE_REMARK);
        return which ? ETMAX_HEADING_OTHER : ETMAX_HEADING_DURATION;
    }
    if (has(senses, NAMING) && only(senses, NAMING) && !numbered) {
        return ETMAX_HEADING_JOB;
    }
    bool remark = has(senses, ETMAX_SENSE_REMARK | ETMAX_SENSE_DATE);
    return remark && !has(senses, FOREIGN) ? ETMAX_HEADING_OTHER : ETMAX_HEADING_UNKNOWN;
}

/* In "Machine D" and "Stage W" the letter stands for nothing. */
static unsigned sense_after(unsigned senses, const etmax_word *word) {
    bool lettered = has(senses, ETMAX_SENSE_MACHINE) && !word->text[1];
    return lettered ? ETMAX_SENSE_LETTER : etmax_sense_of(word);
}

/* A single letter is a unit in brackets, as in "(s)" and "(s/part)", or at the end after an
 * underscore or a slash. */
static bool may_be_short_unit(etmax_text whole, const char *after) {
    if (after - whole.at < 2) {
        return false;
    }
    etmax_text rest = {after, whole.end};
    if (after == whole.end) {
        return (after[-2] == '_' || after[-2] == '/') && after[-1] != 'm' && after[-1] >= 'a';
    }
    uint32_t next = etmax_fold_width(etmax_take_character(&rest));
    return next == ')' || next == ']' ||
           (next == '/' && (after[-2] == '(' || after[-2] == '[') && after[-1] != 'm');
}

/* A heading's words without units, run together: "Due from (min)" gives "duefrom". */
typedef struct spelling {
    char text[32];
} spelling;

static void spell(spelling *so_far, const etmax_word *word) {
    size_t used = strlen(so_far->text);
    for (const char *at = word->text; *at && used + 1 < sizeof so_far->text; at++) {
        so_far->text[used++] = *at;
    }
}

static etmax_heading_kind kind_by_spelling(const spelling *whole, etmax_heading_kind otherwise) {
    static const struct {
        const char *text;
        etmax_heading_kind kind;
    } rules[] = {
        {"duefrom", ETMAX_HEADING_DUE_FROM},       {"earlyweight", ETMAX_HEADING_EARLY_WEIGHT},
        {"lateweight", ETMAX_HEADING_LATE_WEIGHT}, {"harddeadline", ETMAX_HEADING_DEADLINE},
        {"setupfamily", ETMAX_HEADING_FAMILY},     {"di", ETMAX_HEADING_PERHAPS_DUE},
    };
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        if (strcmp(whole->text, rules[i].text) == 0) {
            return rules[i].kind;
        }
    }
    return otherwise;
}

/* "Soft deadline" and "Deadline met" are no hard deadlines. */
static bool has_unknown_word(etmax_text text) {
    for (etmax_word word; etmax_take_word(&text, &word);) {
        if (etmax_sense_of(&word) == ETMAX_SENSE_UNKNOWN && !etmax_unit_of(&word, true) &&
            strcmp(word.text, "hard") != 0) {
            return true;
        }
    }
    return false;
}

static etmax_hint hint_of(etmax_text text, etmax_heading_kind kind) {
    static const struct {
        etmax_heading_kind kind;
        etmax_hint hint;
        const char *words;
    } hints[] = {
        {ETMAX_HEADING_DUE, ETMAX_HINT_DUE_FROM, " earliest "},
        {ETMAX_HEADING_DUE, ETMAX_HINT_DEADLINE, " deadline deadlines hard frist "},
        {ETMAX_HEADING_OTHER, ETMAX_HINT_WEIGHT,
         " w wi wj weight weights priority prio importance urgency penalty gewicht priorität "
         "priorité "
         "poids prioridad peso وزن اولویت "},
        {ETMAX_HEADING_OTHER, ETMAX_HINT_SETUP, " setup "},
        {ETMAX_HEADING_OTHER, ETMAX_HINT_QUANTITY,
         " qty quantity pieces pcs menge anzahl stück stückzahl quantité cantidad تعداد "},
        {ETMAX_HEADING_OTHER, ETMAX_HINT_FAMILY, " family colour color group material "},
        {ETMAX_HEADING_UNKNOWN, ETMAX_HINT_FAMILY, " family colour color "},
    };
    if (kind == ETMAX_HEADING_DUE && has_unknown_word(text)) {
        return ETMAX_HINT_NONE;
    }
    for (size_t i = 0; i < sizeof hints / sizeof *hints; i++) {
        if (hints[i].kind == kind && etmax_has_word(text, hints[i].words)) {
            return hints[i].hint;
        }
    }
    return ETMAX_HINT_NONE;
}

/* If the word begins "h:mm", "[hh]:mm:ss" or "mm:ss", takes the rest of that and returns its unit.
 */
static etmax_time_word take_clock_form(const etmax_word *word, etmax_text *rest) {
    bool hours = etmax_is_listed(word, " h hh ");
    etmax_text ahead = *rest;
    etmax_word next;
    ahead.at += ahead.at < ahead.end && *ahead.at == ']';
    bool found = false;
    while ((hours || etmax_is_listed(word, " m mm min ")) && ahead.at < ahead.end &&
           *ahead.at == ':' && etmax_take_word(&ahead, &next) &&
           etmax_is_listed(&next, " m mm min s ss sec ")) {
        *rest = ahead;
        found = true;
    }
    etmax_time_word first = hours ? ETMAX_HOURS : ETMAX_MINUTES;
    return found ? first : ETMAX_NO_TIME_WORD;
}

etmax_heading etmax_classify_heading(etmax_text text) {
    etmax_heading heading = {.kind = ETMAX_HEADING_BLANK, .number = -1};
    unsigned senses = 0;
    size_t words = 0;
    spelling whole = {""};
    etmax_text rest = text;
    etmax_word word;
    for (; words < MOST_WORDS && etmax_take_word(&rest, &word); words++) {
        etmax_time_word clock = take_clock_form(&word, &rest);
        if (clock) {
            heading.clock = clock;
            continue;
        }
        etmax_time_word unit = etmax_unit_of(&word, may_be_short_unit(text, rest.at));
        if (word.number >= 0) {
            heading.number = heading.number < 0 ? word.number : heading.number;
        } else if (unit) {
            heading.unit = unit;
        } else {
            senses |= sense_after(senses, &word);
        }
        if (!unit) {
            spell(&whole, &word);
        }
        if (words == 0 && strcmp(word.text, "unnamed") == 0) {
            return heading; /* what pandas calls a blank heading */
        }
    }
    senses |= etmax_contains(text, '%') ? ETMAX_SENSE_FIGURE : 0;
    if (words == 0 && !senses) {
        heading.kind = etmax_text_is_empty(text) ? ETMAX_HEADING_BLANK : ETMAX_HEADING_JOB;
        heading.job_rank = heading.kind == ETMAX_HEADING_JOB; /* a sign such as # */
        return heading;
    }
    heading.only_unit = (heading.unit || heading.clock) && senses == 0 && heading.number < 0;
    heading.kind = kind_by_spelling(&whole, kind_of(senses, &heading));
    heading.hint = hint_of(text, heading.kind);
    heading.job_rank = job_rank(senses);
    if (etmax_equal_ignoring_case(text, etmax_text_of("day")) ||
        etmax_equal_ignoring_case(text, etmax_text_of("week"))) {
        heading.kind = ETMAX_HEADING_OTHER; /* when, not how long */
    }
    return heading;
}
