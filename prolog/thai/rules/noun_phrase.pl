:- encoding(utf8).
:- module(thai_noun_phrase_rules, []).
/** <module> The Thai noun phrase

The noun comes first. Then come compounds and adjectives, a number with its classifier, a determiner, a
possessor and relative clauses.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(mark_in_phrase, thing, "Brackets and quotation marks end nothing.",
     example("แมว (ทอม) นอน"),
     if([category(next, mark), headed(second)]), then([attach(mark)])).

rule(count_of_unit, thing, "A unit follows its number, and needs no classifier.",
     example("ฉันรอสามวัน"),
     if([not(headed(current)), category(next, [number, quantifier]), category(second, [noun, classifier]),
         not(paused(second))]),
     then([attach(count), attach(head)])).

rule(noun, thing, "The noun comes first.",
     example("แมวนอน"),
     if([not(headed(current)), opens_noun(next)]), then([attach(head)])).

rule(adverb_before_noun, thing, "เกือบ and ประมาณ precede what they limit.",
     example("เขาวิ่งในเกือบทุกเมือง"),
     if([not(headed(current)), category(next, [adverb, preposition]), opens_noun(second)]),
     then([attach(adverb)])).

rule(clause_as_noun, thing, "A predicate may follow a preposition with no การ.",
     example("หนังสือสำหรับอ่าน"),
     if([not(headed(current)), category(next, [verb, adjective, adverb, determiner])]), then([attach(head)])).

recovery(no_noun, thing, "A preposition has no object.",
     example("เขาอยู่ในและ"),
     if([not(headed(current))]), then([drop, attach])).

rule(relative_clause, thing, "ที่ or ซึ่ง opens a relative clause.",
     example("แมวที่ฉันชอบกำลังนอน"),
     if([category(next, relative)]), then([create(clause, adnominal), attach(opener)])).

rule(listed_noun, thing, "Spaces part the members of a list.",
     example("ฉันชอบแมว สุนัข และนก"),
     if([paused(next), category(next, [noun, name]), not(predicate_ahead(next)),
         not(role(current, conjunct))]),
     then([create(thing, conjunct)])).

rule(conjunct, thing, "และ or หรือ joins a noun, unless a clause begins there.",
     example("ฉันชอบแมวและสุนัข"),
     if([category(next, coordinator), means(next, [and, or]), opens_noun(second),
         not(role(current, conjunct)),
         either([not(verb_ahead(second)), not(headed(higher))])]),
     then([create(thing, conjunct), attach(opener)])).

rule(end_at_space, thing, "Otherwise a pause ends the phrase.",
     example("ในสวน แมวนอน"),
     if([paused(next)]), then([drop, attach])).

rule(count, thing, "A number or a quantifier precedes the classifier.",
     example("ฉันมีแมวสามตัว"),
     if([category(next, [number, quantifier]), category(second, classifier)]),
     then([attach(count), attach(classifier)])).

rule(classifier, thing, "The classifier precedes หนึ่ง and the demonstratives.",
     example("แมวตัวหนึ่งนอน"),
     if([category(next, classifier)]), then([attach(classifier)])).

rule(measure, thing, "A number with a unit measures the noun.",
     example("ฉันซื้อข้าวสามกิโลกรัม"),
     if([category(next, [number, quantifier]), category(second, noun), not(filled(current, classifier))]),
     then([create(thing, modifier)])).

rule(number, thing, "A number alone labels the noun, or ranks it.",
     example("เขาเกิดในปี 1990"),
     if([category(next, [number, quantifier])]), then([attach(count)])).

rule(determiner, thing, "A determiner follows the noun.",
     example("บ้านหลังนี้ใหญ่"),
     if([category(next, determiner)]), then([attach(determiner)])).

rule(possessor, thing, "ของ opens the possessor.",
     example("แมวของฉันนอน"),
     if([category(next, preposition), means(next, of)]),
     then([create(thing, genitive), attach(preposition)])).

rule(adjective, thing,
     "An adjective describes the noun, unless it is the last chance of a predicate.",
     example("แมวอ้วนนอน"),
     if([category(next, adjective), not(category(current, pronoun)), not(filled(current, determiner)),
         either([headed(higher), predicate_ahead(next), filled(higher, subject), role(current, adjunct)])]),
     then([attach(adnominal)])).

rule(graded_adjective, thing, "กว่า and ที่สุด grade the adjective before them.",
     example("ฉันเห็นบ้านใหญ่ที่สุด"),
     if([category(next, degree), filled(current, adnominal)]), then([attach(degree)])).

rule(compound, thing, "A noun or a name narrows the noun before it.",
     example("ราคาน้ำมันเพิ่มขึ้น"),
     if([category(next, [noun, name]), not(category(current, pronoun)), not(filled(current, determiner)),
         not(filled(current, classifier))]),
     then([attach(compound)])).

rule(bare_possessor, thing, "A pronoun needs no ของ.",
     example("แม่ฉันเป็นครู"),
     if([category(next, pronoun), category(current, noun), not(role(current, adjunct)),
         either([not(headed(higher)), not(verb_ahead(next))])]),
     then([attach(genitive)])).

rule(phrase_of_subject, thing, "Before the predicate, a preposition's phrase describes the noun.",
     example("แมวในสวนนอน"),
     if([category(next, preposition), not(headed(higher)), role(current, subject)]),
     then([create(thing, modifier), attach(preposition)])).

rule(purpose_of_noun, thing, "ที่จะ opens a clause that says what the noun is for.",
     example("ฉันมีสิทธิที่จะพูด"),
     if([category(next, infinitive), means(next, to)]), then([create(clause, adnominal), attach(opener)])).

rule(end_of_phrase, thing, "Anything else ends the phrase.",
     example("แมวกินปลา"),
     if([]), then([drop, attach])).
