:- encoding(utf8).
:- module(differences,
          [ differences/3,              % +Source, +Target, -Differences
            compared/4,                 % +Source, +Target, -Correspondence, -Differences
            differences_cost/2          % +Differences, -Cost
          ]).
/** <module> How the meanings of a text and its translation differ

A difference is difference{kind, severity, source, target, detail}. `source` and `target` list the proplets
that it is about, and one may be empty. A proplet's `node` is its node in the frame, and `from` and `to` are
its place in the text. `severity` is `error` for what a reviewer would surely fix, `warning` for doubt, and
`note` for a word that merely has no counterpart, which free translation is full of.

  | kind         | detail                          | words                                                   |
  | negation     | lost, added or moved            | the negated word and then the negator; its counterpart  |
  | participants | swapped, or role(Was, Is)       | the predicate, and then the participants                |
  |              | reversed                        | an origin and a destination                             |
  | opposite     | none                            | the two words                                           |
  | word         | none                            | two words in one place that do not agree                |
  | name         | changed, lost or added          | the names                                               |
  | number       | changed, unit, lost or added    | the figures; or with `count`, the nouns that they count |
  | omission     | none                            | the source's words that have no counterpart             |
  | addition     | none                            | the translation's                                       |
  | unrelated    | none                            | none: too little is shared for a translation            |
  | tense        | Was-Is: past, present or future | the predicates. `mood` and `modality` are alike         |
*/
:- use_module(correspondence).
:- use_module(differences/coverage).
:- use_module(differences/numbers).
:- use_module(differences/participants).
:- use_module(differences/polarity).
:- use_module(differences/routes).
:- use_module(differences/tense).
:- use_module(differences/words).
:- use_module(features).

%!  differences(+Source, +Target, -Differences) is det.
%   Source and Target come from proplets/3. Errors are first, then warnings, then notes. It is [] when
%   every content word has its counterpart and nothing else differs.
differences(Source, Target, Differences) :- compared(Source, Target, _, Differences).

%!  compared(+Source, +Target, -Correspondence, -Differences) is det.
%   As differences/3, with the links between the words (see correspondence.pl).
compared(Source, Target, Both, Differences) :-
    correspondence(Source, Target, Both),
    (   unrelated(Both)
    ->  Found = [found(unrelated, error, [], [], none)]
    ;   polarity_differences(Both, Polarity), participant_differences(Both, Participants),
        number_differences(Both, Numbers), word_differences(Both, Words), tense_differences(Both, Tenses),
        route_differences(Both, Participants, Routes),
        append([Polarity, Participants, Routes, Numbers, Words, Tenses], Particular),
        coverage_differences(Both, Particular, Coverage),
        append(Particular, Coverage, Found)
    ),
    findall(difference{kind:Kind, severity:Severity, source:Ones, target:Others, detail:Detail},
            ( severity_cost(Severity, _), member(found(Kind, Severity, Ones, Others, Detail), Found) ),
            Differences).

%!  differences_cost(+Differences, -Cost) is det.
%   0 for none. Each word that has no counterpart counts, so that mending one lowers the cost.
differences_cost(Differences, Cost) :- foldl(add_cost, Differences, 0, Cost).

add_cost(Difference, Cost0, Cost) :-
    _{kind:Kind, severity:Severity, source:Ones, target:Others} :< Difference,
    severity_cost(Severity, Own), length(Ones, Sources), length(Others, Targets),
    (   Kind == unrelated -> Cost is Cost0 + 10 * Own
    ;   memberchk(Kind, [omission, addition]) -> Cost is Cost0 + Own + 2 * (Sources + Targets)
    ;   Cost is Cost0 + Own
    ).

severity_cost(error, 20).
severity_cost(warning, 6).
severity_cost(note, 1).
