:- encoding(utf8).
:- module(german_noun_phrase_rules, []).
/** <module> Noun phrases, with their prepositions
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(finished_part, np, "A finished phrase or clause joins the noun.",
     example("Das Haus des Mannes brennt."), if([built(next, _)]), then([attach])).

rule(preposition, np, "A phrase opens with its preposition, or with two.",
     example("Er geht bis an den See."),
     if([a(next, prep), not(headed(current)), not(filled(current, determiner)),
         not(filled(current, adjective)),
         not(filled(current, count))]),
     then([attach(preposition)])).
rule(determiner, np, "A determiner comes before the noun, as do dessen and deren.",
     example("Der Hund bellt."),
     if([not(headed(current)), either([a(next, det), [a(next, relative), possessive(next)]])]),
     then([attach(determiner)])).
rule(count, np, "A number before a noun counts it.",
     example("Drei Hunde bellen."),
     if([a(next, num), not(headed(current)), one_of(second, [noun, adj]),
         not(year_before_noun(next, current))]),
     then([attach(count)])).
rule(adjective, np, "An adjective comes before the noun.",
     example("Der große Hund bellt."), if([a(next, adj), not(headed(current))]), then([attach(adjective)])).
rule(fronted_genitive, np, "A name in -s before a noun is its genitive.",
     example("Deutschlands Hauptstadt wächst."),
     if([a(next, noun), not(headed(current)), possessive(next), one_of(second, [noun, adj])]),
     then([attach(genitive)])).
rule(head, np, "The first noun, pronoun or lone number is the head.",
     example("Der Hund bellt."),
     if([one_of(next, [noun, pron, num, relative]), not(headed(current))]), then([attach(head)])).
rule(adverb_of_adjective, np, "An adverb inside the phrase belongs to the adjective or the number after it.",
     example("Der sehr große Hund bellt."),
     if([one_of(next, [adv, negator]), not(headed(current))]), then([attach(adverb)])).
rule(joined_adjectives, np, "Adjectives may be joined.",
     example("Der große und starke Hund bellt."),
     if([one_of(next, [comma, coordinator]), not(headed(current)), a(second, adj)]), then([attach(mark)])).
rule(extended_attribute, np, "A phrase between the article and a participle belongs to the participle.",
     example("Der von Kindern geliebte Hund bellt."),
     if([a(next, prep), not(headed(current))]), then([create(np, attribute), attach(preposition)])).
rule(headless_phrase, np, "A phrase may lack its noun.",
     example("Er kommt von dort."), if([not(headed(current))]), then([drop])).

rule(postposition, np, "A few prepositions follow their noun.",
     example("Berichten zufolge regnet es."), if([a(next, postposition)]), then([attach(preposition)])).
rule(relative_clause, np, "A relative pronoun after a comma opens a clause about this noun.",
     example("Der Hund, der bellt, beißt nicht."),
     if([a(next, comma), opens_relative(second, third), antecedent(current, second, third)]),
     then([create(clause, relative), attach(mark)])).
rule(end_of_pronoun, np, "A personal or relative pronoun takes nothing more.",
     example("Er sieht sie."), if([closed_pronoun(current), not(a(next, coordinator))]), then([drop])).
rule(name, np, "A name after a name or a common noun is part of the same phrase.",
     example("Präsident Obama spricht."),
     if([a(next, noun), continues_name(current, next)]), then([attach(name)])).
rule(label, np, "A number after a noun labels it.",
     example("Er kam im Jahr 1990."),
     if([a(next, num), labels(current, next), not(one_of(second, [noun, adj]))]), then([attach(apposition)])).
rule(measured_noun, np, "A bare noun after a measure is what is measured.",
     example("Er trinkt zwei Liter Wasser."),
     if([a(next, noun), measures(current)]), then([create(np, genitive)])).
rule(genitive, np, "A genitive follows its noun.",
     example("Das Haus des Mannes brennt."), if([genitive_phrase(next, second)]),
     then([create(np, genitive)])).
rule(genitive_with_von, np,
     "Von after a noun stands for the genitive, unless it marks the agent of a passive.",
     example("Er sieht das Haus von Anna."),
     if([a(next, prep), word(next, von), not(passive_agent(next, higher))]),
     then([create(np, genitive), attach(preposition)])).
rule(forefield_modifier, np,
     "Only one phrase precedes the finite verb, so a preposition there modifies the noun.",
     example("Der Mann mit dem Hut lacht."),
     if([a(next, prep), in_forefield(higher)]), then([create(np, modifier), attach(preposition)])).
rule(noun_bracket, np, "A bracket after a noun is about it.",
     example("Der Hund (ein Pudel) bellt."), if([a(next, open)]),
     then([create(clause, aside), attach(mark)])).
rule(conjunct, np, "A conjunction joins two phrases, unless a new clause follows it.",
     example("Hunde und Katzen spielen."),
     if([a(next, coordinator), one_of(second, [det, adj, num, noun, pron]), not(opens_clause(next, higher))]),
     then([create(np, conjunct), attach(conjunction)])).
rule(listed_phrase, np, "A comma between phrases makes a list or an apposition.",
     example("Hunde, Katzen und Kinder spielen."),
     if([a(next, comma), one_of(second, [det, adj, num, noun]), not(opens_clause(next, higher)),
         not([ahead(next, zu), not(embedded(higher))]), not([embedded(higher), complete(higher)]),
         not(filled(current, relative))]),
     then([create(np, conjunct), attach(conjunction)])).
rule(end_of_phrase, np, "Anything else ends the phrase.",
     example("Der Hund bellt."), if([]), then([drop])).
