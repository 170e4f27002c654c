:- encoding(utf8).
:- module(english_before_verb_rules, []).
/** <module> A clause up to its verb

A clause is opened before its head is known, and waits for it. These rules apply only until it comes.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

recovery(no_verb, clause,
     "A clause whose verb never comes gives up its phrases as fragments.",
     example("If it rains."),
     if([waiting(current), not(childless(current)), either([not(category(next, _)), stopped(next)])]),
     then([drop, attach])).

rule(verb, clause,
     "The verb after a subject heads the clause.",
     example("The child laughed."),
     if([waiting(current), category(next, verb), not(preposition(next, _)), filled(current, subject),
         either([could_be(next, finite), [not(role(current, main)), not(verb_ahead(next))]])]),
     then([attach(head)])).

rule(verb_after_opener, clause,
     "A question word or a relative may be the subject itself, and a conjunction may have a bare participle.",
     example("Who laughed?"),
     if([waiting(current), either([category(next, verb), [category(next, adjective), opener(current, subordinator)]]),
         not(preposition(next, _)), not(filled(current, subject)),
         either([filled(current, fronted), filled(current, opener)]),
         not([heads_subject(next), not(filled(current, fronted)), spare_verb(next, parent, stack)])]),
     then([attach(head)])).

rule(shared_subject, clause,
     "A verb joined to another, or a command, needs no subject.",
     example("Please open the door."),
     if([waiting(current), category(next, verb), not(preposition(next, _)), not(filled(current, subject)),
         either([[role(current, coordinate), not(heads_subject(next))], could_be(next, bare),
                 role(current, reporter), role(current, adverbial)])]),
     then([attach(head)])).

rule(inverted_subject, clause,
     "After a phrase of place, a few verbs come before their subject.",
     example("Here comes our teacher."),
     if([waiting(current), form(next, finite), in(next, precedes_subject), bare_noun(second), role(current, main),
         not(filled(current, subject)), either([filled(current, adverb), filled(current, oblique)])]),
     then([attach(head)])).

rule(clause_as_subject, clause,
     "An -ing form or an infinitive is the subject if no other follows.",
     example("Reading books is fun."),
     if([waiting(current), heads_subject(next), category(next, verb), not(filled(current, subject))]),
     then([create(clause, subject), attach(head)])).

rule(free_relative_as_subject, clause,
     "\"What he said\" is a subject if another verb follows it.",
     example("What he said is true."),
     if([waiting(current), category(next, wh), not(preposition(next, _)), not(word(next, when)), not(filled(current, subject)),
         spare_verb(next, current, stack), not(filled(current, fronted)), not(inverted(second)),
         not(inverted(third)), either([in(next, free_relative), word(next, how)]),
         not([category(second, verb), either([in(second, takes_clause), word(second, make)])])]),
     then([create(clause, subject), attach(fronted)])).

rule(opening_clause, clause,
     "A conjunction opens an adverbial clause before the main one.",
     example("If it rains, we will stay."),
     if([waiting(current), either([category(next, subordinator),
                 [either([word(next, when), word(next, where)]), category(next, wh), not(inverted(third)),
                  either([spare_verb(next, current, stack), not(opens_subject(second))]), verb_ahead(next)]])]),
     then([create(clause, link), attach(opener)])).

rule(question_word, clause,
     "A question word waits for its role until the clause is complete.",
     example("What did he see?"),
     if([waiting(current), asks(next), either([not(filled(current, subject)), paused(next)]), phrase_type(next, Type)]),
     then([create(Type, fronted), attach(head)])).

rule(opening_adverb, clause,
     "Adverbs and interjections may stand before the subject or the verb.",
     example("However, he often smiles."),
     if([waiting(current), either([category(next, adverb), category(next, interjection), category(next, symbol)])]),
     then([attach(adverb)])).

rule(opening_phrase, clause,
     "So may a phrase with a preposition.",
     example("In 1981, he left."),
     if([waiting(current), prepositional(next), phrase_type(next, Type)]),
     then([create(Type, oblique), attach(head)])).

rule(opening_participle, clause,
     "So may a participle, an infinitive or an adjective, with its own phrases.",
     example("Smiling, she opened the door."),
     if([waiting(current), either([[category(next, verb), not(form(next, finite))],
                 [could_be(next, participle), spare_verb(next, current, stack)], category(next, adjective)]),
         verb_ahead(next), either([paused(next), not(filled(current, subject))])]),
     then([create(clause, link), attach(head)])).

rule(subject, clause,
     "A noun phrase is the subject. If another follows, the first was a time or a person addressed.",
     example("Three days ago the man left."),
     if([waiting(current), bare_noun(next),
         either([not(filled(current, subject)), time_phrase(next), paused(next), time_first(current),
                 last_child(current, fronted)])]),
     then([create(np, subject), attach(head)])).

recovery(verb_without_subject, clause,
     "Any other verb heads the clause, though it lacks a subject or a tense.",
     example("Went home."),
     if([waiting(current), category(next, verb)]),
     then([attach(head)])).

recovery(stray_before_verb, clause,
     "A phrase that fits nowhere is kept in its place, so that no word is lost.",
     example("The man that, quickly, the dog barked."),
     if([waiting(current), phrase_type(next, Type)]),
     then([create(Type, fragment), attach(head)])).
