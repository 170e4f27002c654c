:- encoding(utf8).
:- module(english_sentence_rules, []).
/** <module> The sentence, and the words that take nothing

English puts its heads first, so the parser reads from the beginning of the sentence.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(reporting_clause, sentence,
     "\"He said\" after a clause reports it.",
     example("\"It is late,\" he said."),
     if([reporter(next), not(childless(current))]),
     then([create(clause, reporter)])).

rule(main_clause, sentence,
     "A sentence with a finite verb, or a command, is a clause.",
     example("It rained."),
     if([either([childless(current), stopped(next)]),
         either([verb_ahead(next), opens_predicate(next, bare), [category(next, wh), category(second, verb)],
                 [category(next, wh), category(third, verb)]])]),
     then([create(clause, main)])).

rule(verbless_sentence, sentence,
     "A greeting, a title or what follows a colon may have no verb.",
     example("A new book."),
     if([either([childless(current), stopped(next), [paused(next), not(filled(current, main))]]),
         not(verb_ahead(next)), phrase_type(next, Type)]),
     then([create(Type, fragment), attach(head)])).

rule(exclamation, sentence,
     "A question word, an interjection or an adverb may stand with a phrase and no verb.",
     example("What a hot day!"),
     if([not(filled(current, main)), not(verb_ahead(next)), phrase_type(next, Type),
         either([last_child(current, wh), last_child(current, interjection), last_child(current, adverb),
                 category(next, adverb), category(next, interjection)])]),
     then([create(Type, fragment), attach(head)])).

recovery(fragment, sentence,
     "What no phrase could take is kept apart, in its place.",
     example("A city the river."),
     if([phrase_type(next, Type)]),
     then([create(Type, fragment), attach(head)])).

rule(thanks_for, word,
     "An interjection may take a phrase with a preposition.",
     example("Thank you for your advice."),
     if([category(current, interjection), prepositional(next), not(paused(next)), phrase_type(next, Type)]),
     then([create(Type, oblique), attach(head)])).

rule(end_of_word, word,
     "An adverb or a symbol takes nothing.",
     example("Hello!"),
     if([]),
     then([drop, attach])).
