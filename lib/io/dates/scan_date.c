/* The shapes of a date: numbers and words for the day, and then perhaps a time. */
#include <string.h>

#include "io/dates/date.h"
#include "io/text/words.h"

enum { MOST_TOKENS = 16, LONGEST_DATE = 80 };

typedef struct token {
    etmax_word word;
    size_t digits; /* 0 for a word of letters */
    char sign;     /* the last before it, spaces aside; or 0 */
} token;

typedef struct tokens {
    token at[MOST_TOKENS + 2]; /* two empty ones follow the last */
    const token *next;
    const token *end;
} tokens;

static bool is_sign(char byte) {
    return byte != '\0' && strchr(" -/.,:+()", byte) != NULL;
}

static bool split(etmax_text text, tokens *list) {
    token *to = list->at;
    for (char sign = 0; text.at < text.end;) {
        if (is_sign(*text.at)) {
            sign = (char)(*text.at == ' ' ? sign : *text.at);
            text.at++;
            continue;
        }
        if (to == list->at + MOST_TOKENS || !etmax_take_word(&text, &to->word)) {
            return false;
        }
        etmax_text spelled = etmax_text_of(to->word.text);
        for (to->digits = 0; spelled.at < spelled.end;) {
            to->digits += etmax_digit_value(etmax_take_character(&spelled)) >= 0;
        }
        to++->sign = sign;
        sign = 0;
    }
    to[0] = to[1] = (token){.word.number = -1};
    list->next = list->at;
    list->end = to;
    return true;
}

static bool is_word(const token *item, const char *list) {
    return item->digits == 0 && item->word.text[0] && etmax_is_listed(&item->word, list);
}

static bool is_half_of_day(const token *item) {
    return is_word(item, " am pm ") || (is_word(item, " a p ") && is_word(item + 1, " m "));
}

static bool begins_time(const token *item) {
    return item->digits > 0 && (item[1].sign == ':' || is_half_of_day(item + 1));
}

/* Takes ":05", and returns it; 0 if something else follows, and -1 if it is malformed. */
static int64_t take_sixtieths(tokens *list) {
    if (list->next->sign != ':') {
        return 0;
    }
    const token *item = list->next++;
    return item->digits == 2 && item->word.number < 60 ? item->word.number : -1;
}

static bool take_time(tokens *list, etmax_written_date *written) {
    int64_t hours = list->next++->word.number;
    int64_t minutes = take_sixtieths(list);
    bool has_seconds = list->next->sign == ':';
    int64_t seconds = take_sixtieths(list);
    if (minutes < 0 || seconds < 0) {
        return false;
    }
    if (has_seconds && list->next->digits > 0 &&
        (list->next->sign == '.' || list->next->sign == ',')) {
        seconds += list->next++->word.text[0] >= '5';
    }
    if (is_half_of_day(list->next)) {
        if (hours > 12) {
            return false;
        }
        hours = hours % 12 + (list->next->word.text[0] == 'p' ? 12 : 0);
        list->next += list->next->word.text[1] ? 1 : 2;
    }
    list->next += is_word(list->next, " h hrs uhr ");
    seconds += hours * ETMAX_HOUR + minutes * ETMAX_MINUTE;
    written->timed = true;
    written->seconds = (int32_t)etmax_min(seconds, ETMAX_DAY);
    written->zoned = is_word(list->next, " z utc gmt cet cest est edt pst pdt ") ||
                     list->next->sign == '+' || list->next->sign == '-';
    return seconds <= ETMAX_DAY && (list->next == list->end || written->zoned);
}

static bool set_year(etmax_written_date *written, const token *year) {
    written->short_year = year->digits == 2;
    written->date.year = (int)year->word.number + (written->short_year ? 2000 : 0);
    return written->short_year || (year->digits == 4 && year->word.number > 0);
}

/* "8 Mar 27", "March 8, 2027", "2027-Mar-08" or "8 March". */
static bool arrange_with_month(etmax_written_date *written, const token *const *numbers,
                               size_t count) {
    bool year_first = count == 2 && numbers[0]->digits == 4;
    written->date.day = (int)numbers[year_first]->word.number;
    return count < 3 && numbers[year_first]->digits <= 2 &&
           (count == 1 || set_year(written, numbers[!year_first]));
}

/* "2027-03-08", "2027年3月8日" or "8/3/27". */
static bool arrange_numbers(etmax_written_date *written, const token *const *numbers) {
    bool year_first = numbers[0]->digits == 4;
    const token *day = numbers[year_first ? 2 : 0];
    char sign = numbers[1]->sign;
    bool joined = sign == '-' || sign == '/' || sign == '.' ||
                  (year_first && is_word(numbers[0] + 1, " 年 년 "));
    written->date.month = (int)numbers[1]->word.number;
    written->date.day = (int)day->word.number;
    written->unordered = !year_first;
    written->dotted = sign == '.';
    return joined && numbers[2]->sign == sign && numbers[1]->digits <= 2 && day->digits <= 2 &&
           set_year(written, numbers[year_first ? 0 : 2]);
}

static bool is_filler(const token *item) {
    return is_word(item, " t st nd rd th er of at de um à г 年 月 日 년 월 일 ") ||
           etmax_weekday_named(&item->word) >= 0;
}

bool etmax_scan_date(etmax_text text, etmax_written_date *written) {
    tokens list;
    const token *numbers[3];
    size_t count = 0;
    *written = (etmax_written_date){.seconds = 0};
    if (etmax_text_length(text) > LONGEST_DATE || !split(text, &list)) {
        return false;
    }
    for (; list.next < list.end && !begins_time(list.next); list.next++) {
        const token *item = list.next;
        int month = item->digits > 0 ? 0 : etmax_month_named(&item->word);
        if (item->digits > 0 && item->digits <= 4 && count < 3) {
            numbers[count++] = item;
        } else if (month > 0 && written->date.month == 0) {
            written->date.month = month;
        } else if (item->digits > 0 || !is_filler(item)) {
            return false;
        }
    }
    bool shaped = written->date.month > 0 ? count > 0 && arrange_with_month(written, numbers, count)
                                          : count == 3 && arrange_numbers(written, numbers);
    return shaped && (list.next == list.end || take_time(&list, written));
}
