import { setupZoneTestEnv } from 'jest-preset-angular/setup-env/zone';
import { provideZoneChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import './every-test';

setupZoneTestEnv();
beforeEach(() => TestBed.configureTestingModule({ providers: [provideZoneChangeDetection()] }));
