/** Given names that stand for each other. Short forms that only drop an ending, such as Sam, need no entry. */
const GROUPS = `
abigail abby gail, albert bert bertie, alejandro ale alex jandro, aleksandr alexander sasha sandy xander alec alex olek,
aleksandra alexandra sasha sandra lexi alex ola, aleksei alexey alyosha lyosha, amanda mandy, anastasia nastya stacy,
andrew andy drew, anna anne annie anya ania nancy, anthony antonio tony toni, barbara babs basia, benjamin benny,
catherine katherine kathryn katharine kate katie kathy cathy kat kitty, charles charlie chuck, charlotte lottie charlie,
christina kristina tina chrissy, christopher kit topher, concepcion concha conchita, cynthia cindy, daniel danny,
david dave davy, deborah debbie, dmitri dmitry dmitrii dima mitya, dolores lola, dorothy dot dottie, eduardo lalo,
edward ted teddy ned eddie, ekaterina yekaterina katya katia, eleanor ellie nell nora, elena yelena lena,
elizabeth elisabeth liz lizzie beth betty betsy libby lisa, enrique quique kike, evgeny yevgeny evgenii zhenya,
francis frances frank frankie, francisco paco pancho curro, frederick freddie fritz, gabriela gabrielle gaby gabby,
gabriel gabe, giovanni gianni, giuseppe beppe peppe, guadalupe lupe lupita, guillermo memo, henry harry hank hal,
ignacio nacho, isabel isabella izzy bella, ivan vanya, jacob jake, jakub kuba, james jim jimmy jamie, jennifer jenny,
jesus chuy chucho, johannes hans hannes, john jack johnny, jose pepe, joseph joe joey, katarzyna kasia,
lawrence laurence larry, malgorzata gosia, manuel manolo, margaret maggie meg peggy greta daisy, maria mariya masha,
mary molly polly, matthew matty, michael mike mikey mick, mikhail misha, mohammed muhammad mohamed mohammad mohd md,
natalia natalya natasha, nicholas nick nicky, nikolai nikolay kolya, olivia liv, patricia patty trish tricia,
patrick paddy, pavel pasha, rebecca becky becca, richard rick ricky dick richie, robert bob bobby robbie bert,
roberto alberto beto, rosario charo, sarah sally sadie, stephen steven steve, susan sue susie, tatiana tatyana tanya,
theodore ted teddy, thomas tom tommy, victoria vicky tori, vladimir volodya vova, william bill billy liam, zachary zack`;

const groupsByName = Map.groupBy(
  GROUPS.split(',').flatMap((group, index) =>
    group
      .trim()
      .split(' ')
      .map((name) => ({ name, index })),
  ),
  ({ name }) => name,
);

export function areNicknames(a: string, b: string): boolean {
  const [first, second = []] = [groupsByName.get(a), groupsByName.get(b)];
  return first?.some(({ index }) => second.some((each) => each.index === index)) ?? false;
}
