:- encoding(utf8).
:- module(verify_renderings, [renderings/3, origins/2, origin/3]).
/** <module> Which word, as read back, renders which word of the source

The comparison links words by their meaning alone, and may cross two that are alike. Generation knows where
each of its words came from, which settles it.
*/
:- use_module('../meaning/correspondence').
:- use_module('../meaning/features').

%!  origins(+Generated, -Origins) is det.
%   Origins has from(Start, End, Place) for each English word: its characters, and its source word's place.
origins(generated(Text, Words, _), Origins) :-
    string_length(Text, End), origins(Words, Text, 0, End, Origins).

origins([], _, _, _, []).
origins([Word-Place|Words], Text, At, End, Origins) :-
    atom_length(Word, Length),
    (   between(At, End, Start), sub_atom(Text, Start, Length, _, Found), atom_string(Word, Written),
        atom_string(Found, Written)
    ->  Next is Start + Length, Origins = [from(Start, Next, Place)|More]
    ;   Next = At, Origins = More
    ),
    origins(Words, Text, Next, End, More).

%!  origin(+Origins, +Word, -Place) is nondet.
%   Word, an English proplet, was written for the source word at Place; 0 is English grammar.
origin(Origins, Word, Place) :-
    _{from:From, to:To} :< Word, member(from(Start, End, Place), Origins), Start < To, From < End.

%!  renderings(+Both, +Origins, -Renderings) is det.
%   Renderings pairs the Korean proplets that have an `at` with the English ones written for them.
renderings(Both, Origins, Renderings) :-
    side(Both, source, Sources), side(Both, target, Targets),
    findall(Place-Target,
            ( member(Target, Targets), word(Target), distinct(Place, origin(Origins, Target, Place)) ),
            Placed),
    convlist(rendering(Placed), Sources, Renderings).

rendering(Placed, Source, Source-Target) :-
    word(Source), has(Source, at, Place),
    (   member(Place-Target, Placed), holds(Target, roots, Root), holds(Source, roots, Root) -> true
    ;   member(Place-Target, Placed), holds(Target, roots, Root), holds(Source, pieces, Root),
        has(Source, type, Type), has(Target, type, Type)
    ->  true
    ).

word(Proplet) :- has(Proplet, type, Type), memberchk(Type, [relation, referent, modifier]).
