% Loaded by fit_articles.py as a file of rules. It has none: it leaves every reading of a noun open, and
% writes each noun's cues and wordings to the file that ARTICLE_CASES names.
:- use_module(library(prolog_wrap)).

record(Fields) :-
    getenv('ARTICLE_CASES', File), atomic_list_concat(Fields, '\t', Line),
    setup_call_cleanup(open(File, append, Out, [encoding(utf8)]), writeln(Out, Line), close(Out)).

all_readings(Frame, Env, Phrase, Readings, Costed) :-
    get_dict(sense, Frame, sense(_, _, Template, Class, _)), get_dict(id, Frame, Id),
    findall(Cue, transfer_article_cues:cue(Frame, Env, Phrase, Cue), Cues),
    transfer_article_cues:word_cues(Template, Class, Own), append(Own, Cues, All),
    (   transfer_article_cues:head_noun(Template, Noun)
    ->  english_morphology:plural(Noun, Nouns), maplist(written, All, Named),
        maplist(written, Readings, Kinds),
        atomic_list_concat(Named, ' ', CueText), atomic_list_concat(Kinds, ' ', KindText),
        record([noun, Id, Noun, Nouns, CueText, KindText])
    ;   true
    ),
    findall(0-Reading, member(_-Reading, Readings), Costed).

written(Kind-(Article-Number), Text) :- !, atomic_list_concat([Kind, Article, Number], :, Text).
written(Name-Percent, Text) :- !, atomic_list_concat([Name, Percent], :, Text).
written(Name, Name).

wordings(Tokens) :-
    findall(Choice-Costs, english_usage:opened(Tokens, Choice, Costs), Choices),
    forall(( member(article(Id)-Costs, Choices), english_usage:window(Tokens, article(Id), Window),
             member((Article-Number)-Cost, Costs),
             english_usage:wording(Window, article(Id), Choices, (Article-Number)-Cost, Words) ),
           ( atomic_list_concat(Words, ' ', Text), record([wording, Id, Article, Number, Text]) )).

% The wrapped predicates are recursive, so the optimiser does not compile them away.
:- context_module(Here),
   assertz(( transfer_article_cues:other_costs(Frame, Env, Phrase, Readings, Costed) :-
                 Here:all_readings(Frame, Env, Phrase, Readings, Costed) )),
   wrap_predicate(english_usage:settled(_, Tokens, Done, _, _), cases, Settled,
                  ( ( Done == [] -> Here:wordings(Tokens) ; true ), Settled )),
   wrap_predicate(transfer_coordination:agreed(Followers, Leader, Phrases), cases, _,
                  Phrases = [Leader|Followers]).
