:- encoding(utf8).
:- module(korean_vote,
          [ vote/2,                     % +Tokens, -Vote
            dissent/3                   % +Vote, +Morphemes, -Cost
          ]).
/** <module> The statistical tagger's vote

The tagger never supplies a reading. It makes the morphemes that it did not see cost more.
*/
:- use_module(inventory).
:- set_prolog_flag(optimise, true).

%!  vote(+Tokens, -Vote) is det.
%   Tokens is one run's part of the answer of tagged/2, or `none`.
vote(none, none) :- !.
vote(Tokens, vote(Tokens, Morphemes)) :-
    findall(Morpheme, voted_morpheme(Tokens, Morpheme), Morphemes).

voted_morpheme(Tokens, Spelling-Tag) :-
    member(token(_, _, Morphemes), Tokens),
    member(Form-Tag, Morphemes),
    (   sub_atom(Tag, 0, 1, _, 'E'), ending_key(Form, Key) -> Spelling = Key ; Spelling = Form ).

%!  dissent(+Vote, +Morphemes, -Cost) is det.
dissent(none, _, 0).
dissent(vote(_, Voted), Morphemes, Cost) :- dissent(Morphemes, Voted, 0, Cost).

dissent([], _, Cost, Cost).
dissent([morpheme(Form, Tag, Key, Notes)|Morphemes], Voted, Cost0, Cost) :-
    (   ( Notes = [guessed|_] ; memberchk(Form-Tag, Voted) ; memberchk(Key-Tag, Voted) )
    ->  Cost1 = Cost0
    ;   ( memberchk(Form-Other, Voted) ; memberchk(Key-Other, Voted) )
    ->  (   family(Tag, Family), family(Other, Family) -> Cost1 is Cost0 + 6 ; Cost1 is Cost0 + 18 )
    ;   memberchk(Tag, ['NNG', 'XR', 'XSN', 'XPN']),
        member(Whole-'NNG', Voted), sub_atom(Whole, _, _, _, Form)
    ->  Cost1 is Cost0 + 12                             % the tagger knows more compounds
    ;   Cost1 is Cost0 + 25
    ),
    dissent(Morphemes, Voted, Cost1, Cost).

family('NNG', noun).
family('NNP', noun).
family('XR', noun).
family('MAG', adverb).
family('MAJ', adverb).
family('EC', ending).
family('EF', ending).
family('VV', predicate).
family('VA', predicate).
family('VX', predicate).
family('XSV', derivation).
family('XSA', derivation).
family('JKS', subject).
family('JKC', subject).
family('JKB', oblique).
family('JC', oblique).
