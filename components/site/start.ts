import { showAssignmentBar } from './assignment-bar.ts';
import { arrangeEmbed } from './embed.ts';
import { wireNavigation } from './navigation.ts';
import { keepForOffline } from './offline.ts';
import { showProgressMarks, trackReading } from './reading.ts';
import { wireSearch } from './search.ts';
import { wireThemeSwitch } from './theme.ts';

arrangeEmbed();
wireNavigation();
wireThemeSwitch();
wireSearch();
trackReading();
showProgressMarks();
showAssignmentBar();
keepForOffline();
