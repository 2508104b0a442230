// One font and one call for every script: what the font lacks comes from the installed fonts.
import { Application, Font, type Graphics } from 'inkframe';

const PHRASES = [
  ['en', 'English', 'The first ferry sails at half past five, fog or no fog.'],
  ['ru', 'Russian', 'Первый паром отходит в половине шестого.'],
  ['ar', 'Arabic', 'تُبحر العبّارة الأولى (رقم 12) في الخامسة والنصف.'],
  ['he', 'Hebrew', 'המעבורת הראשונה, Nova 2, מפליגה בשעה 5:30.'],
  ['hi', 'Hindi', 'पहली नौका प्रातः साढ़े पाँच बजे प्रस्थान करती है।'],
  ['ta', 'Tamil', 'முதல் படகு ஐந்தரை மணிக்குப் புறப்படும்.'],
  ['th', 'Thai', 'เรือข้ามฟากเที่ยวแรกออกเดินทางเวลาตีห้าครึ่งไม่ว่าจะมีหมอกหรือไม่'],
  ['zh-Hans', 'Chinese', '无论有没有雾，第一班渡轮都在五点半出发。'],
  ['ja', 'Japanese', '霧が出ても、始発のフェリーは五時半に出港します。'],
  ['ko', 'Korean', '안개가 껴도 첫 배는 다섯 시 반에 출발합니다.'],
  ['vi', 'Vietnamese', 'Chuyến phà đầu tiên khởi hành lúc năm giờ rưỡi.'],
  ['en', 'Emoji', '⛴️ 🌊 👩🏽‍✈️ 👨‍👩‍👧 🇯🇵 🇧🇷 👍🏿 5️⃣'],
].map(([language, name, text]) => ({ name, text, font: Font.default({ size: 21, language }) }));

const heading = Font.default({ size: 36 });
const caption = Font.default({ size: 11, bold: true, letterSpacing: 1.5 });

class Scripts extends Application {
  override draw(g: Graphics): void {
    g.text('Hi 你好 مرحبا 😀', 32, 20, { font: heading, color: '#eef1f7' });
    const width = Math.max(120, (this.width - 96) / 3);
    for (const [i, { name, text, font }] of PHRASES.entries()) {
      const x = 32 + (i % 3) * (width + 16);
      const y = 92 + Math.floor(i / 3) * 134;
      g.rect(x, y, width, 118, { color: '#1a2030' });
      g.text(name.toUpperCase(), x + 18, y + 14, { font: caption, color: '#ffc857' });
      g.text(text, x + 18, y + 38, { font, color: '#eef1f7', width: width - 36, maxLines: 2 });
    }
  }
}

void new Scripts({
  title: 'Scripts',
  width: 1120,
  height: 644,
  resizable: true,
  clearColor: '#10141f',
}).run();
