:- encoding(utf8).
:- module(thai_clause_rules, []).
/** <module> The Thai sentence and its clauses

Thai puts every head first, so the parser reads from the left. A clause waits for its predicate, and
what it has met by then is its subject or a setting.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(punctuation, sentence, "A mark between clauses belongs to none.",
     example("นะ แมวนอน"),
     if([category(next, [mark, particle])]), then([attach(mark)])).

rule(main_clause, sentence, "A sentence is a run of clauses.",
     example("ฝนตก"),
     if([either([opens_noun(next), opens_predicate(next),
                 category(next, [adverb, preposition, subordinator, coordinator, infinitive])])]),
     then([create(clause, main)])).

rule(loose_relative, sentence, "After a pause, ซึ่ง goes on from all that came before.",
     example("เขามาแล้ว ซึ่งทำให้ครูโกรธ"),
     if([category(next, relative), not(childless(current))]), then([create(clause, main), attach(opener)])).

recovery(stray_word, sentence, "A word that no phrase could take stands alone.",
     example("นี้ฝนตก"),
     if([]), then([attach(fragment)])).

%   Before the predicate

rule(mark_in_clause, clause, "Brackets and quotation marks end nothing.",
     example("เขาวิ่ง!"),
     if([category(next, mark)]), then([attach(mark)])).

rule(conjunction, clause, "A conjunction opens its clause.",
     example("แต่ฝนตก"),
     if([not(headed(current)), category(next, coordinator)]), then([attach(opener)])).

rule(first_link, clause, "An adverbial clause may stand before the main one.",
     example("ถ้าฝนตก ฉันจะอยู่บ้าน"),
     if([not(headed(current)), category(next, [subordinator, infinitive])]),
     then([create(clause, link), attach(opener)])).

rule(auxiliary, clause, "Tense, modality, negation and voice are words before the verb.",
     example("ฉันจะไม่ไป"),
     if([not(headed(current)), category(next, auxiliary)]), then([attach(operator)])).

rule(predicate, clause, "The first verb or adjective is the predicate.",
     example("บ้านหลังนี้ใหญ่"),
     if([not(headed(current)), category(next, [verb, adjective])]), then([attach(head)])).

rule(early_adverb, clause, "An adverb may precede the predicate.",
     example("ฉันยังรอ"),
     if([not(headed(current)), category(next, adverb)]), then([attach(adverb)])).

rule(setting, clause, "A phrase with a preposition may precede the predicate.",
     example("ในฤดูหนาว หิมะตก"),
     if([not(headed(current)), category(next, preposition)]),
     then([create(thing, adjunct), attach(preposition)])).

rule(subject, clause, "A noun phrase before the predicate is its subject, or after ถูก its agent.",
     example("เขาถูกสุนัขฆ่า"),
     if([not(headed(current)), opens_noun(next)]), then([create(thing, subject)])).

rule(phrase_alone, clause, "A heading or a greeting has no predicate.",
     example("หนังสือของฉัน"),
     if([not(headed(current)), role(current, main), not(filled(current, operator)), childless(parent),
         either([not(headed(next)), category(next, particle)])]),
     then([drop, attach])).

rule(elliptic_link, clause, "What has no predicate after a conjunction is a phrase of the clause above.",
     example("เขาบอกว่าแมว"),
     if([not(headed(current)), role(current, [link, quotation, adnominal]), filled(current, subject)]),
     then([drop, attach])).

recovery(no_predicate, clause, "A clause ends without its predicate.",
     example("ฉันจะ"),
     if([not(headed(current))]), then([drop, attach])).

%   After the predicate

rule(standard, clause, "กว่า and a noun phrase are the standard of a comparison.",
     example("แมวฉลาดกว่าม้า"),
     if([category(next, degree), means(next, comparative), opens_noun(second), not(paused(second))]),
     then([attach(degree), create(thing, standard)])).

rule(degree, clause, "กว่า and ที่สุด follow what they grade.",
     example("แมวฉลาดที่สุด"),
     if([category(next, degree)]), then([attach(degree)])).

rule(end_at_pause, clause, "A pause ends a clause that is inside the beginning of another.",
     example("ถ้าเขามา ฉันจะไป"),
     if([paused(next), awaits_predicate(stack), either([verb_ahead(next), opens_predicate(next),
                                                       [opens_noun(next), predicate_ahead(next)]])]),
     then([drop, attach])).

rule(closing_marker, clause, "Aspect and ability may also be marked after the verb's phrase.",
     example("ฉันกินข้าวแล้ว"),
     if([category(next, closing)]), then([attach(operator)])).

rule(particle, clause, "A particle closes the main clause, and gives its mood.",
     example("คุณชอบแมวไหม"),
     if([category(next, particle), role(current, [main, quotation])]), then([attach(particle)])).

rule(adverb, clause, "An adverb follows the verb and its object.",
     example("เขาวิ่งอย่างรวดเร็ว"),
     if([category(next, adverb), not([paused(next), verb_ahead(next)])]), then([attach(adverb)])).

rule(quotation, clause, "ว่า opens what is said or thought.",
     example("เขาบอกว่าฝนตก"),
     if([category(next, complementiser)]), then([create(clause, quotation), attach(opener)])).

rule(adjunct, clause, "A preposition opens a phrase of the clause.",
     example("เขานอนในสวน"),
     if([category(next, preposition)]), then([create(thing, adjunct), attach(preposition)])).

rule(object, clause, "A noun phrase after the verb is its object.",
     example("แมวกินปลา"),
     if([opens_noun(next), not([paused(next), verb_ahead(next)]),
         not([filled(current, object), awaits_predicate(stack), verb_ahead(next)])]),
     then([create(thing, object)])).

rule(infinitive, clause, "ที่จะ and เพื่อ open a clause that shares the subject.",
     example("เขามาเพื่อเรียน"),
     if([category(next, infinitive)]), then([create(clause, complement), attach(opener)])).

rule(cause_of_feeling, clause, "ที่ after a predicate opens the clause that explains it.",
     example("ฉันดีใจที่คุณมา"),
     if([category(next, relative), not(paused(next)), not(filled(current, object))]),
     then([create(clause, complement), attach(opener)])).

rule(serial_verb, clause,
     "Verbs follow one another with nothing between, unless a clause above still needs one.",
     example("ฉันอยากกินข้าว"),
     if([opens_predicate(next), not(paused(next)),
         either([not(awaits_predicate(stack)), [category(next, [verb, adjective]), verb_ahead(next)]])]),
     then([create(clause, complement)])).

rule(later_link, clause, "An adverbial clause may follow the main one.",
     example("ฉันอยู่บ้านเพราะฝนตก"),
     if([category(next, subordinator)]), then([create(clause, link), attach(opener)])).

rule(coordinate_clause, clause, "A conjunction joins a further predicate or clause.",
     example("เขากินข้าวและดื่มน้ำ"),
     if([category(next, coordinator), not([means(next, but), awaits_predicate(stack)]),
         either([opens_predicate(second), role(current, [main, quotation]), not(predicate_ahead(next))])]),
     then([create(clause, link), attach(opener)])).

rule(end_of_clause, clause, "Anything else ends the clause.",
     example("ฝนตก ถนนเปียก"),
     if([]), then([drop, attach])).
