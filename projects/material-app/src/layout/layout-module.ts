import { NgModule } from '@angular/core';
import { MaterialModule } from '../material-module';
import { Layout } from './layout';

@NgModule({ declarations: [Layout], imports: [MaterialModule] })
export class LayoutModule {}
