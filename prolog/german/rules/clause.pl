:- encoding(utf8).
:- module(german_clause_rules, []).
/** <module> Sentences and clauses

A main clause has its finite verb second and its other verbs last; an embedded clause has them all last. A
phrase is attached by its case. One that may be either subject or object waits as an `argument` until the
clause is whole and agreement can decide (../roles.pl).
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(finished_clause, sentence, "A finished clause joins the sentence.",
     example("Er schläft."), if([built(next, clause)]), then([attach])).
rule(sentence_mark, sentence, "A mark stands between sentences.",
     example("Er schläft."), if([one_of(next, [stop, comma, close])]), then([attach(mark)])).
rule(main_clause, sentence, "Anything else opens a main clause.",
     example("Er schläft."), if([]), then([create(clause, main)])).

rule(prepositional_phrase, clause, "A phrase with a preposition is an adjunct.",
     example("Er schläft im Bett."), if([built(next, np), filled(next, preposition)]),
     then([attach(adjunct)])).
rule(nominative, clause, "A phrase that can only be nominative is the subject, or what a copula says of it.",
     example("Den Mann beißt der Hund."), if([only_case(next, nom)]), then([attach(nominative)])).
rule(accusative, clause, "A phrase that can only be accusative is an object, wherever it stands.",
     example("Den Mann beißt der Hund."), if([only_case(next, acc)]), then([attach(accusative)])).
rule(dative, clause,
     "A phrase that can only be dative is a recipient, or the object of a verb such as helfen.",
     example("Er hilft dem Kind."), if([only_case(next, dat)]), then([attach(dative)])).
rule(unmarked_phrase, clause, "A phrase whose case is in doubt waits for the verb.",
     example("Die Katze sieht das Kind."), if([built(next, np)]), then([attach(argument)])).
rule(inner_clause, clause, "A finished clause joins the one that it is in.",
     example("Er sagt, dass sie kommt."), if([built(next, clause)]), then([attach])).

rule(opening_conjunction, clause, "A conjunction opens its clause.",
     example("Er sagt, dass sie kommt."),
     if([empty(current), either([a(next, coordinator), [a(next, subordinator), embedded(current)]])]),
     then([attach(conjunction)])).
rule(focused_conjunction, clause, "An adverb before the conjunction belongs to the clause that it opens.",
     example("Er kommt, auch wenn es regnet."),
     if([empty(current), embedded(current), a(next, adv), a(second, subordinator)]), then([attach(focus)])).
rule(second_verb, clause, "In a main clause the first verb that can be finite is so.",
     example("Er hat geschlafen."),
     if([may_be_finite(next), in_forefield(current), not(passive_group(next, second))]),
     then([attach(finite)])).
rule(last_verb, clause, "In an embedded clause the finite verb is the last of its group.",
     example("Er sagt, dass sie kommen will."),
     if([may_be_finite(next), embedded(current), not(filled(current, finite)),
         not(may_be_finite(second)), not(passive_group(next, second))]),
     then([attach(finite)])).
rule(verb_after_clause, clause, "A verb after a closed clause belongs to the clause above.",
     example("Wenn er kommt dann gehe ich."),
     if([a(next, verb), embedded(current), filled(current, finite), not(last_is_verb(current))]),
     then([drop])).
rule(other_verb, clause, "Any other verb joins the group.",
     example("Er hat geschlafen."), if([a(next, verb)]), then([attach(verb)])).
rule(particle, clause, "A separated particle is part of the verb.",
     example("Er kommt an."), if([a(next, particle)]), then([attach(particle)])).
rule(negation, clause, "Nicht denies its clause.",
     example("Er schläft nicht."), if([a(next, negator)]), then([attach(negator)])).
rule(approximate_number, clause, "An adverb such as etwa belongs to the number after it.",
     example("Etwa zehn Kinder kamen."),
     if([a(next, adv), grouped(next, approximator), a(second, num)]),
     then([create(np, argument), attach(adverb)])).
rule(adverb, clause, "An adverb, or an adjective with no noun, belongs to the clause.",
     example("Er schläft gut."), if([a(next, adv)]), then([attach(adverb)])).
rule(phrase, clause, "A noun phrase starts at its preposition or its first word.",
     example("Er schläft."), if([opens_phrase(next)]), then([create(np, argument)])).
rule(bare_subordinate, clause, "A subordinating conjunction opens a clause, with a comma or without.",
     example("Wenn er kommt, gehe ich."),
     if([a(next, subordinator)]), then([create(clause, subordinate), attach(conjunction)])).
rule(bracket, clause, "What is in brackets is read by itself.",
     example("Er schläft (gut)."), if([a(next, open)]), then([create(clause, aside), attach(mark)])).
rule(end_of_bracket, clause, "A bracket closes.",
     example("Er schläft (gut)."),
     if([a(next, close), in_role(current, aside)]), then([attach(mark), drop])).

rule(conjoined_subordinate, clause, "After und, a second conjunction opens a sister of the closed clause.",
     example("Er sagt, dass sie kommt und dass er geht."),
     if([a(next, coordinator), a(second, subordinator)]),
     then([create(clause, conjoined), attach(conjunction)])).
rule(subordinate_clause, clause, "After a comma, a conjunction or a question word opens an embedded clause.",
     example("Er fragt, wer kommt."),
     if([a(next, comma), opens_subordinate(second, third)]),
     then([create(clause, subordinate), attach(mark)])).
rule(extraposed_relative, clause, "A relative clause may follow the verbs, away from its noun.",
     example("Er hat das Buch gelesen, das ich mag."),
     if([a(next, comma), opens_relative(second, third)]), then([create(clause, relative), attach(mark)])).
rule(infinitive_clause, clause, "A stretch that ends in zu and an infinitive is a clause.",
     example("Er versucht, das Buch zu lesen."),
     if([a(next, comma), ahead(next, zu), not([embedded(current), not(complete(current))])]),
     then([create(clause, infinitive), attach(mark)])).
rule(conjoined_clause, clause, "An embedded clause is joined by another that ends in its verb.",
     example("Er sagt, dass sie isst und Wein trinkt."),
     if([a(next, coordinator), embedded(current), opens_clause(next, current), ahead_last(next)]),
     then([create(clause, conjoined), attach(conjunction)])).
rule(end_of_embedded_clause, clause, "A comma or a conjunction after its verbs closes an embedded clause.",
     example("Wenn er kommt, gehe ich."),
     if([one_of(next, [comma, coordinator]), embedded(current), complete(current)]), then([drop])).
rule(coordinate_clause, clause, "A further verb after a comma or a conjunction has a clause of its own.",
     example("Er isst und sie trinkt."),
     if([one_of(next, [comma, coordinator]), opens_clause(next, current)]),
     then([create(clause, coordinate), attach(conjunction)])).
rule(inner_mark, clause, "Any other comma or conjunction parts the phrases of one clause.",
     example("Wenn er kommt, gehe ich."), if([one_of(next, [comma, coordinator])]), then([attach(mark)])).
rule(end_of_clause, clause, "A clause ends at a stop, or with the text.",
     example("Er schläft."), if([]), then([drop])).
