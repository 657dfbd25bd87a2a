#include "io/text/words.h"

#include <string.h>

/* Each list starts and ends with a space. The first list that has a word decides. */
static const struct {
    etmax_sense sense;
    const char *words;
} vocabulary[] = {
    {ETMAX_SENSE_FILLER, " for on at of in the by to per j i k st nd rd th work production shop "
                         "sales grand de da di du auf "},
    {ETMAX_SENSE_JOB, " job jobs jobid jobname jobno task tasks auftrag auftragsnummer tâche tache "
                      "trabajo tarea tarefa lavoro کار 工件 作业 "},
    {ETMAX_SENSE_ORDER, " order orders orderid workorder wo commande pedido ordine commessa سفارش "
                        "заказ 订单 "},
    {ETMAX_SENSE_NAME, " name names id part item product sku article artikel teil lot batch code "
                       "ref reference label title nom nombre nome نام "},
    {ETMAX_SENSE_INDEX, " no nr num number index idx row position pos seq sequence rank unnamed n "
                        "nº n° ردیف شماره "},
    {ETMAX_SENSE_MACHINE, " m mc mach machine machines stage station workstation op operation step "
                          "ws maschine máquina maquina macchina ماشین станок 机器 "},
    {ETMAX_SENSE_PROCESSING, " processing process proc run bearbeitung پردازش "},
    {ETMAX_SENSE_TIME,
     " p pi pj pij pt t time times duration dur runtime processingtime proctime zeit "
     "dauer bearbeitungszeit durée duree temps tiempo tempo duración زمان "},
    {ETMAX_SENSE_DUE, " due duedate duedates duetime deadline deadlines termin liefertermin fällig "
                      "fälligkeit faellig frist échéance echeance vencimiento prazo scadenza موعد "
                      "سررسید срок 交期 交货期 納期 "},
    {ETMAX_SENSE_PERHAPS_DUE, " d dj dd delivery deliver promised promise target required needed "
                              "need latest délai livraison entrega consegna تحویل "},
    {ETMAX_SENSE_RELEASE, " release released releasedate releasetime freigabe "},
    {ETMAX_SENSE_PERHAPS_RELEASE, " r rj ri ready arrival arrives available availability "},
    {ETMAX_SENSE_EARLIEST, " earliest "},
    {ETMAX_SENSE_START, " start starts begin beginn "},
    {ETMAX_SENSE_END, " end ends ende finish completion "},
    {ETMAX_SENSE_DATE, " date dates datum fecha from "},
    {ETMAX_SENSE_REMARK,
     " customer client kunde supplier note notes comment comments remark remarks "
     "description status type category group family class colour color material "
     "operator owner shift month year zip phone version rev revision "},
    {ETMAX_SENSE_FIGURE,
     " w wi wj weight weights priority prio importance urgency qty quantity count amount units "
     "pieces "
     "pcs size volume length width height thickness kg mm cost costs price value profit revenue "
     "margin penalty rate percent percentage pct total sum average slack lateness earliness "
     "tardiness early late "
     "tardy overdue past delay makespan idle wait waiting lead flow setup changeover menge anzahl "
     "stück stückzahl gewicht priorität preis kosten summe gesamt quantité priorité poids prix "
     "cantidad prioridad peso precio وزن اولویت تعداد "},
};

static const struct {
    const char *name;
    const char *words;
} units[] = {
    [ETMAX_SECONDS] = {"seconds", " s sec secs seconds sek sekunden ثانیه "},
    [ETMAX_MINUTES] = {"minutes", " m min mins minute minutes minuten minutos دقیقه "},
    [ETMAX_HOURS] = {"hours", " h hr hrs hour hours std stunden heures horas ساعت "},
    [ETMAX_DAYS] = {"days", " d day days tag tage jours días dias روز "},
    [ETMAX_WEEKS] = {"weeks", " wk wks week weeks wochen "},
    [ETMAX_SHIFTS] = {"shifts", " shifts "},
    [ETMAX_MILLISECONDS] = {"milliseconds", " ms msec milliseconds "},
};

bool etmax_is_listed(const etmax_word *word, const char *list) {
    size_t length = strlen(word->text);
    for (const char *at = list; (at = strstr(at + 1, word->text)) != NULL;) {
        if (at[-1] == ' ' && at[length] == ' ') {
            return true;
        }
    }
    return false;
}

typedef enum character_kind { SEPARATOR, DIGIT, SMALL, CAPITAL } character_kind;

static character_kind kind_of(uint32_t character) {
    if (etmax_digit_value(character) >= 0 || (character >= 0x2080 && character <= 0x2089)) {
        return DIGIT;
    }
    if (etmax_fold_case(character) != character) {
        return CAPITAL;
    }
    bool punctuation = etmax_is_blank(character) || (character >= 0x2010 && character <= 0x2027);
    return (character >= 'a' && character <= 'z') || (character >= 0xA0 && !punctuation)
               ? SMALL
               : SEPARATOR;
}

static void append(etmax_word *word, size_t *used, uint32_t character) {
    if (kind_of(character) == DIGIT && word->number < INT32_MAX) {
        int digit = etmax_digit_value(character); /* none for a subscript */
        word->number =
            10 * (*used ? word->number : 0) + (digit < 0 ? (int)(character & 15) : digit);
    }
    if (*used + 4 < sizeof word->text) {
        *used += etmax_encode_character(etmax_fold_case(character), word->text + *used);
    }
}

bool etmax_take_word(etmax_text *text, etmax_word *word) {
    static const char *const ordinals[] = {"first", "second", "third", "fourth", "fifth", "sixth"};
    *word = (etmax_word){.number = -1};
    size_t used = 0;
    for (character_kind last = SEPARATOR; text->at < text->end;) {
        etmax_text ahead = *text;
        uint32_t character = etmax_fold_width(etmax_take_character(&ahead));
        character_kind kind = kind_of(character);
        if (last != SEPARATOR && kind != last && !(last == CAPITAL && kind == SMALL)) {
            break;
        }
        if (kind != SEPARATOR) {
            append(word, &used, character);
        }
        last = kind;
        *text = ahead;
    }
    for (size_t i = 0; used >= 5 && used <= 6 && i < sizeof ordinals / sizeof *ordinals; i++) {
        word->number = strcmp(word->text, ordinals[i]) == 0 ? (int64_t)i + 1 : word->number;
    }
    return used > 0;
}

bool etmax_has_word(etmax_text text, const char *list) {
    for (etmax_word word; etmax_take_word(&text, &word);) {
        if (etmax_is_listed(&word, list)) {
            return true;
        }
    }
    return false;
}

etmax_sense etmax_sense_of(const etmax_word *word) {
    for (size_t i = 0; i < sizeof vocabulary / sizeof *vocabulary; i++) {
        if (etmax_is_listed(word, vocabulary[i].words)) {
            return vocabulary[i].sense;
        }
    }
    bool letter = !word->text[1] || etmax_is_listed(word, " ii iii iv ");
    return letter ? ETMAX_SENSE_LETTER : ETMAX_SENSE_UNKNOWN;
}

etmax_time_word etmax_unit_of(const etmax_word *word, bool short_forms) {
    for (size_t i = 1; (short_forms || word->text[1]) && i < sizeof units / sizeof *units; i++) {
        if (etmax_is_listed(word, units[i].words)) {
            return (etmax_time_word)i;
        }
    }
    return ETMAX_NO_TIME_WORD;
}

const char *etmax_unit_name(etmax_time_word unit) {
    return units[unit].name;
}

/* Spares most names the search: every word of a summary has three letters or more. */
static bool has_three_letters(etmax_text label) {
    int run = 0;
    for (; label.at < label.end && run < 3; label.at++) {
        run = (unsigned char)*label.at >= 'A' ? run + 1 : 0;
    }
    return run == 3;
}

etmax_summary etmax_summary_of(etmax_text label) {
    etmax_summary summary = ETMAX_SUMMARY_NONE;
    size_t others = 0;
    etmax_word word;
    while (has_three_letters(label) && etmax_take_word(&label, &word)) {
        if (etmax_is_listed(&word,
                            " total totals subtotal sum sums summe gesamt gesamtergebnis ergebnis "
                            "totale totaal totaux somme suma soma جمع مجموع итого 合计 合計 ")) {
            summary = ETMAX_SUMMARY_TOTAL;
        } else if (etmax_is_listed(&word,
                                   " average avg mean median mittelwert moyenne promedio ")) {
            summary = ETMAX_SUMMARY_AVERAGE;
        } else if (etmax_is_listed(&word, " max min maximum minimum count std ")) {
            summary = ETMAX_SUMMARY_EXTREME;
        } else {
            others += strcmp(word.text, "grand") != 0;
        }
    }
    if (summary == ETMAX_SUMMARY_NONE || (others == 0 && !etmax_take_word(&label, &word))) {
        return summary;
    }
    return summary == ETMAX_SUMMARY_TOTAL ? ETMAX_SUMMARY_PHRASE : ETMAX_SUMMARY_NONE;
}

/* -1 if no list has the word. */
static int first_list_with(const etmax_word *word, const char *const *lists) {
    for (int i = 0; lists[i]; i++) {
        if (etmax_is_listed(word, lists[i])) {
            return i;
        }
    }
    return -1;
}

int etmax_month_named(const etmax_word *word) {
    static const char *const months[] = {
        " jan january januar janv janvier ene enero ",
        " feb february februar févr février febrero ",
        " mar march mär mrz märz mars marzo ",
        " apr april avr avril abr abril ",
        " may mai mayo ",
        " jun june juni juin junio ",
        " jul july juli juil juillet julio ",
        " aug august août ago agosto ",
        " sep sept september septembre septiembre ",
        " oct october okt oktober octobre octubre ",
        " nov november novembre noviembre ",
        " dec december dez dezember déc décembre dic diciembre ",
        NULL,
    };
    return first_list_with(word, months) + 1;
}

int etmax_weekday_named(const etmax_word *word) {
    static const char *const weekdays[] = {
        " mo mon monday montag lundi lunes ",
        " tu tue tues tuesday di dienstag mardi martes ",
        " we wed wednesday mi mittwoch mercredi miércoles ",
        " th thu thur thurs thursday do donnerstag jeudi jueves ",
        " fr fri friday freitag vendredi viernes ",
        " sa sat saturday samstag samedi sábado ",
        " su sun sunday so sonntag dimanche domingo ",
        NULL,
    };
    return first_list_with(word, weekdays);
}
