:- encoding(utf8).
:- module(collocations, [collocation_senses/3]).
/** <module> Collocations and idioms

The dictionary lists 사진을 찍다 under its words run together. The particle may be missing from the
text, or have given way to 는 or 도.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').

%!  collocation_senses(+Phrases, +Predicate, -Senses) is det.
%   The senses of Phrases and Predicate taken together. Both are nodes or frames.
collocation_senses(Phrases, Predicate, Senses) :-
    (   maplist(spelling, Phrases, Spellings),
        stem(Predicate, Stem),
        append(Spellings, [Stem], Words), atomic_list_concat(Words, Key),
        senses(Key, [verb, adj], Found), Found = [Sense|_],
        ( sense_feature(Sense, words(_)) -> true ; joins_directly(Phrases, Stem) )
    ->  convlist(under_glossary(Phrases), Found, Senses)
    ;   Senses = []
    ).

% A glossary's term is never overruled. A collocation stands only if it has a place for the term.
under_glossary(Phrases, Sense0, Sense) :-
    (   sense_feature(Sense0, glossary) -> Sense = Sense0
    ;   member(Phrase, Phrases), has(Phrase, senses, [Term|_]), sense_feature(Term, glossary)
    ->  Phrases = [_], Sense0 = sense(Key, Part, Template0, Class, Features), sense_template(Term, English),
        (   select(noun([First|_]), Template0, noun(Words), Template) -> true ),
        (   memberchk(First, [a, an, the, 'one\'s']) -> Words = [First|English] ; Words = English ),
        Sense = sense(Key, Part, Template, Class, Features)
    ;   Sense = Sense0
    ).

% 공부를 하다 is 공부하다, and 재미가 있다 is 재미있다.
joins_directly([Phrase], Stem) :-
    has(Phrase, word, Word), has(Phrase, marker, Marker), has(Phrase, kind, common),
    (   Stem == 하
    ->  memberchk(Marker, [case(obj), none]),
        \+ ( has(Phrase, senses, [Sense|_]), sense_is(Sense, discipline) )
    ;   memberchk(Stem, [있, 없, 나, 되, 들])
    ->  memberchk(Marker, [case(가), none]), atom_length(Word, Length),
        ( Stem == 되 -> Length > 1 ; true )
    ).

stem(Predicate, Stem) :-
    has(Predicate, senses, Senses),
    findall(Key, ( member(Sense, Senses), sense_key(Sense, Key) ), Keys0),
    list_to_set(Keys0, Keys),
    member(Key, Keys),
    (   Stem = Key ; Key == 없, Stem = 있 ).

spelling(Phrase, Spelling) :-
    has(Phrase, word, Own), ( term_key(Word, Own) -> true ; Word = Own ), has(Phrase, marker, Marker),
    (   has(Phrase, ending, link(manner)) -> atom_concat(Word, 게, Spelling)
    ;   \+ has(Phrase, ending), particle(Marker, Word, Particle), atom_concat(Word, Particle, Spelling)
    ).

particle(case(Slot), Word, Particle) :- allomorph(Slot, Word, Particle).
particle(case(Slot), _, '') :- memberchk(Slot, [obj, 가]).
particle(complement, _, '').
particle(none, _, '').
particle(none, Word, Particle) :- member(Slot, [obj, 가, 에]), allomorph(Slot, Word, Particle).

allomorph(Slot, Word, Particle) :-
    sub_atom(Word, _, 1, 0, Last), char_code(Last, Code),
    Final is (Code - 0xAC00) mod 28,
    (   allomorphs(Slot, AfterVowel, AfterConsonant)
    ->  ( ( Final =:= 0 ; Slot == 로, Final =:= 8 ) -> Particle = AfterVowel ; Particle = AfterConsonant )
    ;   Particle = Slot
    ).

allomorphs(obj, 를, 을). allomorphs(가, 가, 이). allomorphs(와, 와, 과). allomorphs(로, 로, 으로).
