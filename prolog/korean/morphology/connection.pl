:- encoding(utf8).
:- module(korean_connection, [connection/3]).
/** <module> What may follow what inside a word, and at what cost

A piece shows its left neighbour an In, and its right neighbour an Out:

  - m(Tag, Key, Size) is either. Size is `short` (one syllable), `long` or `guessed`; for a closing
    quotation mark it is `sentence` when a sentence was quoted.
  - ending(Base, Hosts), postposition(Tag, Hosts) and `end` are Ins.
  - stem(Base, Host, Key), root(Tag) and `start` are Outs. A root is known only with 하다.
*/
:- use_module(inventory).
:- set_prolog_flag(optimise, true).

%!  connection(+Out, +In, -Cost) is semidet.
connection(stem(Base, Host, _), ending(Base, Hosts), Cost) :-
    stem_takes(Host, Hosts, Cost).
connection(root(RootTag), m(Tag, Key, _), 0) :-
    (   RootTag == 'XR'
    ->  once(( Tag == 'XSA' ; Tag == 'XSN', memberchk(Key, [성, 화, 감, 도]) ))
    ;   Tag == 'XSV'
    ).
connection(start, In, Cost) :-
    opening(In, Cost).
connection(m(Tag, Key, Size), In, Cost) :-
    category(Tag, Category),
    after(In, Category, Key, Size, Cost).

stem_takes(Host, Hosts, Cost) :-
    (   ( Hosts = [any|_] ; memberchk(Host, Hosts) ) -> Cost = 0
    ;   Host == either -> once(( memberchk(verb, Hosts) ; memberchk(adj, Hosts) )), Cost = 0
    ;   Host == exist -> ( memberchk(adj, Hosts) -> Cost = 0 ; memberchk(verb, Hosts), Cost = 20 )
    ;   Host == verb -> memberchk(adj, Hosts), Cost = 25        % headlines: 서울을 떠나다
    ;   Host == adj -> memberchk(verb, Hosts), Cost = 60
    ).

category('NNG', noun).
category('NNP', noun).
category('XR', noun).
category('NNB', bound_noun).
category('NP', pronoun).
category('NR', numeral).
category('SN', number).
category('SL', foreign).
category('SS', quotation).
category('XSN', suffix).
category('XPN', prefix).
category('MM', determiner).
category('MAG', adverb).
category('MAJ', adverb).
category('IC', interjection).
category('VV', predicate).
category('VA', predicate).
category('VCN', predicate).
category('VX', auxiliary).
category('VCP', copula).
category('XSV', derivation).
category('XSA', derivation).
category('EC', connective).
category('EF', final).
category('ETM', adnominal).
category('ETN', nominaliser).
category('JKS', case).
category('JKC', case).
category('JKO', case).
category('JKG', case).
category('JKV', case).
category('JC', case).
category('JKQ', oblique).
category('JKB', oblique).
category('JX', particle).

%   A postposition or a suffix that begins a word has been cut off from its noun by a stray space.
opening(postposition(_, _), 95).
opening(m(Tag, _, _), Cost) :-
    category(Tag, Category),
    (   memberchk(Category, [suffix, copula]) -> Cost = 75
    ;   Category \== derivation, Cost = 0
    ).

after(end, Category, _, _, Cost) :-
    (   Category == noun -> Cost = 8 ; Category == prefix -> Cost = 20 ; Cost = 0 ).
after(postposition(Tag, Hosts), Category, Key, Size, Cost) :-
    postposition_after(Category, Key, Size, Tag, Hosts, Cost),
    !.
after(m(Tag, Next, NextSize), Category, Key, Size, Cost) :-
    category(Tag, NextCategory),
    joined(NextCategory, Next, NextSize, Category, Key, Size, Cost),
    !.

postposition_after(Category, _, _, 'JKV', _, 0) :- !, memberchk(Category, [noun, suffix]).
postposition_after(bound_noun, _, _, 'JC', _, 8).
postposition_after(Category, _, _, _, [noun|_], 0) :- nominal(Category).
postposition_after(quotation, _, Size, _, Hosts, 0) :-
    (   memberchk(quotation, Hosts) ; Size == sentence, memberchk(sentence, Hosts) ).
postposition_after(oblique, _, _, Tag, Hosts, Cost) :-
    memberchk(postposition, Hosts),
    (   Tag == 'JX' -> Cost = 0 ; Tag == 'JKG' -> Cost = 15 ; Cost = 45 ).
postposition_after(particle, Key, _, _, Hosts, Cost) :-
    (   memberchk(Key, [까지, 부터, 만, 뿐, 조차, 마저, 마다, 대로]) -> Cost = 10 ; Cost = 70 ),
    memberchk(postposition, Hosts).
postposition_after(particle, Key, _, 'JKB', _, 25) :- memberchk(Key, [만, 까지]).
postposition_after(connective, Key, _, Tag, Hosts, Cost) :-
    (   memberchk(Key, [는지, ㄴ지, ㄹ지, 는가, ㄴ가, 느냐, 냐, ㄹ까])       % a question as a noun
    ->  Hosts = [noun|_], Cost = 10
    ;   memberchk(ending, Hosts),
        (   Tag == 'JX' -> Cost = 18 ; Key == 지, Cost = 35 )
    ).
postposition_after(final, _, _, 'JX', Hosts, 60) :- memberchk(ending, Hosts).
postposition_after(adverb, _, _, Tag, Hosts, Cost) :-
    (   memberchk(adverb, Hosts) -> Cost = 18 ; Tag \== 'JKQ', Hosts = [noun|_], Cost = 55 ).

nominal(noun).
nominal(bound_noun).
nominal(pronoun).
nominal(numeral).
nominal(number).
nominal(foreign).
nominal(quotation).
nominal(suffix).
nominal(nominaliser).

%   joined(+Right, +RightKey, +RightSize, +Left, +LeftKey, +LeftSize, -Cost): the first that fits.
joined(copula, _, _, Left, _, _, Cost) :-
    (   nominal(Left) -> Cost = 0
    ;   memberchk(Left, [oblique, particle, adverb, connective]), Cost = 45
    ).
joined(derivation, _, _, Left, _, Size, Cost) :-
    (   Left == noun -> ( Size == short -> Cost = 35 ; Cost = 0 )
    ;   memberchk(Left-Cost, [suffix-10, foreign-10, quotation-15, adverb-22, bound_noun-15])
    ).
joined(suffix, Suffix, _, Left, _, Size, Cost) :-
    (   Left == noun, Suffix \== 들, Suffix \== 적
    ->  memberchk(Size-Cost, [long-0, short-35, guessed-15])
    ;   Left == nominaliser -> Cost = 50
    ;   Left == pronoun, Suffix \== 들 -> Cost = 25
    ;   nominal(Left) -> Cost = 0
    ).
joined(auxiliary, Stem, _, Left, Key, _, Cost) :-
    (   Left == connective
    ->  auxiliary_after(Stem, Key), memberchk(Key-Stem-Cost, [어-하-35, 어-_-0, 어야-_-0, _-_-15])
    ;   memberchk(Left, [particle, case]), Cost = 110
    ).
joined(noun, _, Size, Left, _, LeftSize, Cost) :-
    (   Left == noun -> compound(LeftSize, Size, Cost)
    ;   Left == prefix -> memberchk(Size-Cost, [long-0, short-50, guessed-25])
    ;   Left == number -> Cost = 5
    ;   memberchk(Left, [foreign, quotation]) -> ( Size == short -> Cost = 35 ; Cost = 15 )
    ;   memberchk(Left, [suffix, bound_noun, numeral])
    ->  memberchk(Size-Cost, [long-15, short-45, guessed-45])
    ).
joined(bound_noun, _, _, Left, _, Size, Cost) :-
    (   Left == noun -> ( Size == long -> Cost = 35 ; Cost = 55 )
    ;   memberchk(Left-Cost, [number-(-30), numeral-(-10), adnominal-20, determiner-15,
                              case-40, foreign-25, bound_noun-25, suffix-25, quotation-25,
                              pronoun-35, nominaliser-30])
    ).
joined(numeral, _, _, Left, _, _, Cost) :-
    memberchk(Left-Cost, [number-(-35), numeral-(-25), determiner-10, prefix-10]).
joined(predicate, _, guessed, Left, _, _, 60) :- Left \== prefix.
joined(predicate, Stem, Size, Left, Key, LeftSize, Cost) :-
    (   Left == connective, Key == 어 -> Cost = 15
    ;   Left == adverb, memberchk(Key, [안, 못, 잘]) -> Cost = 15
    ;   Left == noun, LeftSize == long -> ( Size == long -> Cost = 40 ; Cost = 50 )
    ;   Left == bound_noun, memberchk(Stem, [있, 없, 하, 같, 알, 모르, 되]) -> Cost = 35
    ).
joined(Right, _, Size, Left, _, LeftSize, Cost) :-     % a space is missing
    memberchk(Right, [noun, bound_noun, pronoun, numeral, determiner, adverb, predicate, prefix]),
    Left \== prefix,
    (   memberchk(Left, [quotation, foreign, number]) -> Cost = 30
    ;   ( Size == guessed ; LeftSize == guessed ) -> Cost = 95
    ;   memberchk(Left-Right, [determiner-noun, pronoun-adverb, pronoun-noun, adverb-adverb])
    ->  Cost = 40
    ;   memberchk(Left, [case, oblique, particle, adnominal, connective]) -> Cost = 55
    ;   Cost = 75
    ).

compound(long, Size, Cost) :- memberchk(Size-Cost, [long-(-5), short-22, guessed-15]).
compound(short, Size, Cost) :- memberchk(Size-Cost, [long-32, short-50, guessed-70]).
compound(guessed, Size, Cost) :- memberchk(Size-Cost, [long-5, short-45, guessed-40]).
