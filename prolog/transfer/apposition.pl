:- encoding(utf8).
:- module(transfer_apposition, [glossed/2, apposed/3, naming/4, enumerates/2]).
/** <module> A name beside the noun that says what it is

Korean puts the noun first and the name last, as the head. English hangs the article and the modifiers on
the noun. A name may also come with its own English in brackets, which then need not be said twice.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').

%!  apposed(+Name0, -Noun, -Name) is semidet.
%   이슬람의 성지 메카 is headed by Noun, "the holy site of Islam". A bare occupation stays a title.
apposed(Name0, Noun, Name) :-
    has(Name0, kind, Kind), memberchk(Kind, [name, literal]), \+ has(Name0, plural),
    parts(Name0, Parts), append(Front, [Noun0|Own], Parts), has(Noun0, role, compound),
    has(Noun0, kind, common), \+ ( member(Later, Own), \+ has(Later, kind, name) ), !,
    \+ sense_has(Noun0, guessed(_)), \+ part(Name0, count, _), \+ has(Noun0, notes),
    describes(Noun0, Name0),
    (   class_of(Noun0, human)
    ->  once(( member(Part, Front), has(Part, role, Role), memberchk(Role, [genitive, adnominal]) ))
    ;   true
    ),
    carry([role, marker, slot, list_place], Name0, Noun0, Noun1),
    set(Noun1, [parts=Front, article=the, singular=true], Noun), set(Name0, [parts=Own], Name).

describes(Noun, Name) :-
    class_of(Name, human),
    (   class_in(Noun, [occupation, kin, friend]) -> true
    ;   class_of(Noun, title), part(Name, genitive, Body), has(Body, kind, common)
    ),
    !.
describes(Noun, _) :- has(Noun, word, Word), in_group(Word, takes_name).

%!  naming(+Noun, +Name, +Words, -After) is semidet.
%   After follows Noun for Name(이)라는, whose English is Words, where "called" would be wrong.
naming(Noun, Name, Words, After) :-
    (   enumerates(Name, Noun) -> After = [',', Words, ',']
    ;   has(Noun, word, Word), \+ has(Noun, plural), \+ part(Noun, count, _),
        (   in_group(Word, named_with_of) -> After = [of, Words]
        ;   in_group(Word, named_directly), \+ has(Noun, marker, complement), After = [Words]
        )
    ).

%!  enumerates(+List, +Noun) is semidet.
%   태국과 베트남이라는 두 나라: the list has as many members as the noun's count.
enumerates(List, Noun) :-
    part(Noun, count, Quantity), has(Quantity, count, Count), integer(Count), Count > 1, members(List, Count).

members(Frame, Count) :-
    findall(Own, ( part(Frame, conjunct, Earlier), members(Earlier, Own) ), Counts),
    sum_list([1|Counts], Count).

%!  glossed(+Frame0, -Frame) is semidet.
%   싱가포르 식물원(Singapore Botanic Gardens): the gloss stands for the words that it repeats.
glossed(Frame0, Frame) :-
    has(Frame0, gloss, Gloss), has(Frame0, notes, Notes0), selectchk(_-Gloss, Notes0, Notes),
    \+ ( subframe(Frame0, Term), sense_has(Term, glossary) ),
    atomic_list_concat(Words, ' ', Gloss), maplist(stem, Words, Stems),
    parts(Frame0, Parts0), reverse(Parts0, Nearest), length(Words, Length),
    (   repeats(Stems, Frame0) -> true
    ;   Nearest = [Previous|_], repeats(Stems, Previous), Length > 1 -> true
    ;   sense_has(Frame0, guessed(_))
    ),
    has(Frame0, at, At), uncovered(Nearest, Stems, At, Length, Kept),
    reverse(Kept, Parts), sense(Frame0, sense(Key, _, _, Class, Features0)),
    (   downcase_atom(Gloss, Gloss)
    ->  Kind = common, intersection(Features0, [mass], Features),
        Sense = sense(Key, noun, Words, Class, Features)
    ;   Kind = name, intersection(Features0, [male, female], Sex),
        (   has(Frame0, word, Word), ( in_group(Word, named_institution) ; sense_has(Frame0, the) ),
            Words \= ['The'|_]
        ->  Features = [literal, the|Sex]
        ;   Features = [literal|Sex]
        ),
        Sense = sense(Key, name, [Gloss], Class, Features)
    ),
    unset(Frame0, gloss, Plain), set(Plain, [kind=Kind, sense=Sense, notes=Notes, parts=Parts], Frame).

uncovered([Part|Parts], Stems, At, Room, Kept) :-
    Room > 1, has(Part, role, Role), memberchk(Role, [compound, genitive]), \+ has(Part, notes),
    \+ part(Part, _, _),
    ( repeats(Stems, Part) -> true ; Role == compound, ( has(Part, at, At) ; sense_has(Part, guessed(_)) ) ),
    !,
    Left is Room - 1, uncovered(Parts, Stems, At, Left, Kept).
uncovered(Parts, _, _, _, Parts).

repeats(Stems, Frame) :-
    sense(Frame, Sense),
    (   sense_template(Sense, Words), member(Word, Words)
    ;   sense_feature(Sense, mod(Word))
    ;   sense_feature(Sense, also(Words)), member(Word, Words)
    ),
    atom(Word), \+ memberchk(Word, [of, the, and]), stem(Word, Stem), memberchk(Stem, Stems), !.

stem(Word, Stem) :-
    downcase_atom(Word, Lower),
    ( sub_atom(Lower, 0, 5, _, Stem) -> true ; atom_concat(Stem, s, Lower) -> true ; Stem = Lower ).
