import { commonest, indexLines, linesWith, wordCount } from './out/text_stats.mjs';

const verse = `The rain it raineth on the just
And also on the unjust fella;
But chiefly on the just, because
The unjust hath the just's umbrella.`;

const words: number = wordCount(verse);
console.log(`${words} words`);

for (const { word, count } of commonest(verse, { limit: 3, ignore: ['the'] })) console.log(word, count);

console.log('"unjust" is on lines', ...linesWith(indexLines(verse), 'unjust'));

try {
  commonest(verse, { limit: 0 });
} catch (error) {
  const { message, data } = error as Error & { data: unknown };
  console.log(message, data);
}
