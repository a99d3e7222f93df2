import { defineConfig } from '@playwright/test';
import shared from '../browser/playwright.config.ts';

export default defineConfig({ ...shared, testDir: '.', testIgnore: [] });
