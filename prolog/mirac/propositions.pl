:- encoding(utf8).
:- module(mirac_propositions, [kept_proplets/2, proposition/2]).
/** <module> What the translation memory keeps of a meaning

Two wordings are of one proposition if they differ only in order, voice, speech level, articles, or the
choice between words that have the same English.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/proplets').

%!  kept_proplets(+Proplets, -Kept) is det.
%   Kept has proplet(Id, Word, Concept, Head, Role, Features) for each. Concept is its likeliest English
%   root, and Features are its operators, tense, mood and the like.
kept_proplets(Proplets, Kept) :- maplist(kept, Proplets, Kept).

kept(Proplet, proplet(Id, Word, Concept, Head, Role, Features)) :-
    _{id:Id, word:Word, head:Head, role:Role} :< Proplet,
    concept(Proplet, Concept),
    findall(Feature, feature(Proplet, Feature), Features).

concept(Proplet, Concept) :-
    (   has(Proplet, values, [Value|_]) -> format(atom(Concept), "~w", [Value])
    ;   has(Proplet, roots, [Root|_]) -> Concept = Root
    ;   has(Proplet, word, Concept)
    ).

feature(Proplet, Operator) :-
    holds(Proplet, operators, Operator), \+ memberchk(Operator, [passive, honorific]).
feature(Proplet, Feature) :-
    member(Name, [tense, mood, person, sex, plural, degree, count, unit]),
    has(Proplet, Name, Value), Value \== none, Feature =.. [Name, Value].

%!  proposition(+Proplets, -Proposition) is semidet.
%   Proposition is the same ground term for all the wordings of one meaning. It fails where the parse is
%   in doubt, since the same words may then say something else.
proposition(Proplets, Proposition) :-
    once(( member(Word, Proplets), content_word(Word) )),
    forall(member(Proplet, Proplets), has(Proplet, parsed, true)),
    dependents(Proplets, 0, Proposition).

dependents(Proplets, Head, Sorted) :-
    findall(says(Role, English, Features, Below),
            (   member(Proplet, Proplets), _{head:Head, id:Id, role:Role} :< Proplet,
                \+ marks_agent(Proplets, Proplet),
                english(Proplet, English),
                findall(Feature, feature(Proplet, Feature), Features),
                dependents(Proplets, Id, Below)
            ),
            Found),
    msort(Found, Sorted).

% A root would not do: it is shared by employer and employee. Nor would a guess at a name.
english(Proplet, English) :-
    (   has(Proplet, values, Values) -> English = Values
    ;   has(Proplet, gloss, Gloss), Gloss \== '', \+ in_group(Proplet, guessed), \+ has(Proplet, kind, name)
    ->  English = Gloss
    ;   has(Proplet, word, English)
    ).

% The `by` of a passive, whose noun is the subject here.
marks_agent(Proplets, Proplet) :-
    _{type:function, head:Head, gloss:by} :< Proplet, proplet(Proplets, Head, Noun), has(Noun, role, subject).
